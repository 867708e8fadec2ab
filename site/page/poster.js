// What shows in place of the app: a picture with progress, or an explanation.

import { element } from "./link.js";

const poster = element("poster");
const bar = /** @type {HTMLProgressElement} */ (element("progress"));
const status = element("status");
const retry = element("retry");

/** @param {number} fraction */
export function showProgress(fraction) {
  poster.hidden = false;
  bar.hidden = false;
  retry.hidden = true;
  element("problem").replaceChildren();
  const percent = Math.floor(100 * Math.min(fraction, 1));
  const text = percent < 100 ? `Loading… ${percent}%` : "Starting…";
  bar.value = percent;
  if (status.textContent !== text) status.textContent = text;
}

/** @param {string} text says what the page is waiting for */
export function showStatus(text) {
  status.textContent = text;
}

/**
 * @param {string} title what is wrong
 * @param {string} advice why, and what to do
 * @param {() => void} [again] offered as "Try again"
 */
export function showProblem(title, advice, again) {
  poster.hidden = false;
  bar.hidden = true;
  status.textContent = "";
  const heading = document.createElement("h2");
  const text = document.createElement("p");
  heading.textContent = title;
  text.textContent = advice;
  element("problem").replaceChildren(heading, text);
  retry.hidden = !again;
  retry.onclick = again ?? null;
}

export function hidePoster() {
  poster.hidden = true;
}

/** @param {string | null} theme "dark" or "light"; anything else follows the system */
export function setTheme(theme) {
  document.documentElement.dataset.theme = theme ?? "";
}
