// Follows what host.Display reports: pixel ratio, preferences, and being seen.

import { framed, isGuest, magnification, slide, styledAway, watchSlide } from "./deck.js";

const dark = matchMedia("(prefers-color-scheme: dark)");
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
const firstVisit = !framed && isFirstVisit();

// A frame counts as unseen until the observer's first report.
let inView = !framed;

/** @type {(() => void)[]} */
const listeners = [];

export let display = measure();

/** @param {() => void} listener */
export function onDisplayChange(listener) {
  listeners.push(listener);
}

function measure() {
  return {
    scale: (devicePixelRatio || 1) * magnification(),
    dark: dark.matches,
    reducedMotion: reducedMotion.matches,
    hidden: document.hidden || !inView || !innerWidth || slide === "slide:stop" || styledAway(),
    firstVisit,
  };
}

function refresh() {
  document.documentElement.classList.toggle("guest", isGuest());
  const now = measure();
  if (JSON.stringify(now) === JSON.stringify(display)) return;
  display = now;
  listeners.forEach((listener) => listener());
}

function isFirstVisit() {
  try {
    const first = !localStorage.getItem("rsrlab.visited");
    localStorage.setItem("rsrlab.visited", "1");
    return first;
  } catch {
    return true;
  }
}

dark.addEventListener("change", refresh);
reducedMotion.addEventListener("change", refresh);
document.addEventListener("visibilitychange", refresh);
addEventListener("resize", refresh);
watchSlide(refresh);
// No event tells of a deck's styles, and none reliably of a new pixel ratio.
setInterval(refresh, 250);

if (framed) {
  document.documentElement.classList.add("framed");
  new IntersectionObserver((entries) => {
    inView = entries[entries.length - 1].isIntersecting;
    refresh();
  }).observe(document.documentElement);
}
