// Follows what host.Display reports: pixel ratio, preferences, and being seen.

import { framed, isGuest, onSlideMessage } from "./deck.js";
import { forgetSigns, guessedScale, noteInView, seemsShown, testPageAround, watchForSigns } from "./guess.js";
import { currentPlace, followEditedSource, onPlaceReported } from "./place.js";

// No event tells of a deck's styles, and none reliably of a new pixel ratio.
const POLL_MS = framed ? 100 : 250;
const PRINT_SCALE = 2;

const dark = matchMedia("(prefers-color-scheme: dark)");
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
const firstVisit = !framed && isFirstVisit();

/** Whether the page lies in the viewport. A frame does not until the observer's first report. */
export let inView = !framed;

/** What other parts of the page know better than the deck does. */
export const override = {
  /** In a handout, this frame has its turn to draw. */
  printingNow: false,
  /** In a speaker view, the audience sees this frame's original. */
  originalShown: false,
};

/** @type {(() => void)[]} */
const listeners = [];

export let display = measure();

/** @param {() => void} listener */
export function onDisplayChange(listener) {
  listeners.push(listener);
}

function measure() {
  const place = currentPlace();
  return {
    scale: place?.printing ? PRINT_SCALE : (devicePixelRatio || 1) * magnification(place),
    dark: dark.matches,
    reducedMotion: reducedMotion.matches || Boolean(place?.printing),
    hidden: !isShown(place),
    firstVisit,
    clicks: place?.clicks ?? 0,
    printing: place?.printing ?? false,
  };
}

/** @param {Place | undefined} place */
function isShown(place) {
  if (place?.printing) return override.printingNow;
  if (document.hidden || !inView || innerWidth === 0) return false;
  if (!framed) return true;
  return place ? place.shown : override.originalShown || seemsShown();
}

/**
 * How much the deck magnifies this frame, from 1 to 3. It is rounded up to
 * quarters, so that a slide's transition does not resize the canvas on every frame.
 * @param {Place | undefined} place
 */
function magnification(place) {
  const factor = place?.scale ?? (isGuest() ? guessedScale() : 1);
  if (!Number.isFinite(factor)) return 1;
  const quarters = Math.ceil(factor * 4 - 0.1) / 4;
  return Math.min(Math.max(quarters, 1), 3);
}

/** Measures again, and tells the listeners if anything has changed. */
export function refreshDisplay() {
  document.documentElement.classList.toggle("guest", isGuest());
  if (framed) followEditedSource();
  if (framed && inView && !currentPlace()) testPageAround(() => currentPlace() !== undefined);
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

dark.addEventListener("change", refreshDisplay);
reducedMotion.addEventListener("change", refreshDisplay);
document.addEventListener("visibilitychange", refreshDisplay);
addEventListener("resize", refreshDisplay);
setInterval(refreshDisplay, POLL_MS);

if (framed) {
  document.documentElement.classList.add("framed");
  onPlaceReported(refreshDisplay);
  onSlideMessage(() => {
    forgetSigns();
    refreshDisplay();
  });
  if (!window.frameElement) watchForSigns(refreshDisplay);
  new IntersectionObserver((entries) => {
    for (const entry of entries) {
      inView = entry.isIntersecting;
      noteInView(inView);
    }
    refreshDisplay();
  }).observe(document.documentElement);
}
