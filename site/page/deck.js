// Manners inside another page, above all a slide deck.

import { parameter } from "./address.js";

export const framed = window.parent !== window;

/** A sandbox without allow-same-origin, which also limits downloads and saving. */
export const sandboxed = framed && window.origin === "null" && location.protocol !== "file:";

/** What reveal.js last said of this slide: "slide:start", "slide:stop" or nothing. */
export let slide = "";

/** @param {() => void} changed */
export function watchSlide(changed) {
  addEventListener("message", ({ data, source }) => {
    if (source !== window.parent || (data !== "slide:start" && data !== "slide:stop")) return;
    slide = data;
    changed();
  });
}

/** Whether the app is an embed, and so leaves the keys and the wheel to the page around it. */
export function isGuest() {
  return framed && (slide !== "" || !["", "0"].includes(parameter("embed") ?? ""));
}

/** The keys that clickers send, and the method of reveal.js for each. */
const TURNS = new Map([
  ["PageDown", "next"], ["ArrowRight", "next"], ["ArrowDown", "next"], [" ", "next"],
  ["PageUp", "prev"], ["ArrowLeft", "prev"], ["ArrowUp", "prev"],
]);

/**
 * If a key turns slides, gives it and the focus back to the page around.
 * @param {KeyboardEvent} event
 */
export function turnSlide(event) {
  const method = TURNS.get(event.key);
  if (!method) return;
  event.preventDefault();
  window.parent.focus();
  window.parent.postMessage(JSON.stringify({ method, args: [] }), "*");
  // Other decks take no messages, but one of our own origin can be sent the key.
  const deck = window.frameElement?.ownerDocument;
  if (deck && !deck.querySelector(".reveal")) {
    const { key, code, keyCode } = event;
    for (const type of ["keydown", "keyup"]) {
      deck.body.dispatchEvent(new KeyboardEvent(type, { key, code, keyCode, bubbles: true, cancelable: true }));
    }
  }
}

/** How much the deck magnifies this frame with a CSS transform, in quarters from 1 to 3. */
export function magnification() {
  const frame = /** @type {HTMLElement | null} */ (window.frameElement);
  let factor = 1;
  if (frame) factor = frame.getBoundingClientRect().width / frame.offsetWidth;
  // A deck of another origin cannot be measured, but its slide fits the window.
  else if (slide) factor = Math.min(outerWidth / innerWidth, outerHeight / innerHeight, 2);
  return Number.isFinite(factor) ? Math.min(Math.max(Math.ceil(factor * 4 - 0.1) / 4, 1), 3) : 1;
}

/** Whether styles hide the frame where it stands, as on a slide that has faded out. */
export function styledAway() {
  return window.frameElement?.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) === false;
}
