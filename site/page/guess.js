// Whether this frame is seen, when the page around it is of another origin and
// does not report (see place.js).
//
// Most pages move a hidden frame out of the viewport or out of the layout, which an
// IntersectionObserver notices. reveal.js instead leaves nearby slides and coming
// fragments in place, transparent, and tells a frame nothing before its first turn.
// So a frame that seems to be in view first tests whether it is inside reveal.js.

import { callReveal, slideMessage } from "./deck.js";

const DEFAULT_VIEW_DISTANCE = 3;

/** @type {"untested" | "testing" | "reveal.js" | "other"} what the page around is */
let pageAround = "untested";
/** Whether there has been a direct sign of being seen since reveal.js last spoke. */
let seenDirectly = false;
/** During the test: whether the frame has left the view, and whether it has come back. */
let left = false;
let returned = false;

/** @param {boolean} inView what an IntersectionObserver has just reported */
export function noteInView(inView) {
  if (pageAround !== "testing") return;
  left ||= !inView;
  returned = left && (returned || inView);
}

export function seemsShown() {
  if (seenDirectly) return true;
  return slideMessage ? slideMessage === "slide:start" : pageAround === "other";
}

/** Lets a new message from reveal.js overrule earlier signs. */
export function forgetSigns() {
  seenDirectly = false;
}

/**
 * Waits until `done` is true, for a few rounds of messages and painting.
 * @param {() => boolean} done
 * @param {number} rounds
 * @param {() => void} [ask] called before each round
 */
async function within(done, rounds, ask) {
  for (let i = 0; i < rounds && !done(); i++) {
    ask?.();
    await new Promise((resume) => setTimeout(resume, 100));
    await nextPaint();
  }
  return done();
}

/** A frame that is out of the layout is never painted, so this gives up after a while. */
function nextPaint() {
  return new Promise((resume) => {
    const observer = new IntersectionObserver(() => {
      observer.disconnect();
      resume(undefined);
    });
    observer.observe(document.documentElement);
    setTimeout(resume, 1000);
  });
}

/**
 * Finds out, once, whether the page around is reveal.js.
 * @param {() => boolean} needless true once the page reports by itself
 */
export async function testPageAround(needless) {
  if (pageAround !== "untested" || seenDirectly || document.readyState !== "complete") return;
  pageAround = "testing";
  const answered = () => slideMessage !== "" || needless();
  pageAround = (await isReveal(answered)) ? "reveal.js" : "other";
}

/** @param {() => boolean} answered */
async function isReveal(answered) {
  if (await within(answered, 2)) return true;

  // On the current slide every frame gets the first message, and all but those in
  // coming fragments get the second.
  callReveal("stopEmbeddedContent");
  callReveal("startEmbeddedContent");
  if (await within(answered, 1)) return true;

  // A view distance of 1 takes every other slide out of the layout. It is asked for
  // repeatedly because another frame, making the same test, may undo it.
  await within(() => left || answered(), 4, () => callReveal("configure", { viewDistance: 1 }));
  callReveal("configure", { viewDistance: DEFAULT_VIEW_DISTANCE });
  // A frame that does not come back was scrolled or turned away by the user.
  if (left) await within(() => returned || answered(), 10);
  // With autoPlayMedia off, configuring has stopped the frames of the current slide.
  callReveal("startEmbeddedContent");
  return returned || answered();
}

/**
 * Watches for direct signs of being seen. They also start a frame that is itself a
 * fragment, to which reveal.js says nothing when it appears.
 * @param {() => void} changed
 */
export function watchForSigns(changed) {
  const seen = () => {
    seenDirectly = true;
    changed();
  };
  // A hidden frame gets no pointer events.
  addEventListener("pointermove", seen);
  // A frame from disk is painted with its deck, and so not while it is transparent.
  // One from another site may be painted on its own.
  if (location.protocol === "file:") new PerformanceObserver(seen).observe({ type: "paint", buffered: true });
}

/**
 * How much the deck magnifies this frame. It cannot be measured, but a slide fits the window.
 */
export function guessedScale() {
  const fitting = Math.min(outerWidth / innerWidth, outerHeight / innerHeight, 2);
  // Outside reveal.js the page may be an article that does not magnify at all, so
  // a screen that is sharp already is spared the cost.
  return slideMessage ? fitting : Math.min(fitting, 2 / devicePixelRatio);
}
