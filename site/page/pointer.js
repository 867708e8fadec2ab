// Turns the mouse, fingers and the wheel into host events.

import { framed, isGuest } from "./deck.js";
import { element, send } from "./link.js";

// The values of host.Phase.
const MOVE = 0, DOWN = 1, UP = 2, CANCEL = 3, LEAVE = 4;

const surface = element("surface");

/** @type {Set<number>} the pointers whose press the app has been told of */
const pressed = new Set();
let releasedAt = -Infinity;
let controlHeld = false;

/**
 * Whether a click only completes a press that the app has seen already, and
 * does not come from a key or from assistive technology.
 * @param {Event} click
 */
export function endsPress(click) {
  const ends = click.timeStamp - releasedAt < 500;
  releasedAt = -Infinity;
  return ends;
}

/** @param {number} phase @param {PointerEvent} event */
function forward(phase, event) {
  send("pointer", phase, event.pointerId, event.clientX, event.clientY, event.pointerType === "touch");
}

/** @param {EventTarget | null} target */
export function isTextBox(target) {
  return target instanceof HTMLInputElement && target.type === "text";
}

/**
 * Screen readers press an element with a synthetic pointer that may lie anywhere.
 * @param {PointerEvent} event
 */
function isSynthetic({ target, clientX: x, clientY: y }) {
  const box = /** @type {Element} */ (target).getBoundingClientRect();
  // Browsers also steer a finger to a button that it narrowly missed.
  const slack = 24;
  return x < box.left - slack || x > box.right + slack || y < box.top - slack || y > box.bottom + slack;
}

surface.addEventListener("pointerdown", (event) => {
  if (event.button !== 0 || isTextBox(event.target) || isSynthetic(event)) return;
  // This also commits a text box before the press is handled.
  if (!isGuest() || document.hasFocus()) surface.focus({ preventScroll: true });
  pressed.add(event.pointerId);
  if (event.isTrusted) surface.setPointerCapture(event.pointerId);
  forward(DOWN, event);
});

surface.addEventListener("pointermove", (event) => forward(MOVE, event));

surface.addEventListener("pointerup", (event) => {
  const wasPressed = pressed.delete(event.pointerId);
  if (!wasPressed) return;
  releasedAt = event.timeStamp;
  forward(UP, event);
  if (isGuest() && document.activeElement === surface && document.hasFocus()) window.parent.focus();
});

surface.addEventListener("pointercancel", (event) => {
  const wasPressed = pressed.delete(event.pointerId);
  if (wasPressed) forward(CANCEL, event);
});

surface.addEventListener("pointerleave", (event) => {
  if (event.pointerType !== "touch") forward(LEAVE, event);
});

// A press would move the focus here from the deck, which would then miss the clicker's keys.
surface.addEventListener("mousedown", (event) => {
  if (!isTextBox(event.target)) event.preventDefault();
});

for (const type of /** @type {const} */ (["keydown", "keyup"])) {
  addEventListener(type, (event) => {
    controlHeld = event.ctrlKey;
    releasedAt = -Infinity;
  });
}
addEventListener("blur", () => {
  controlHeld = false;
});

/** @param {WheelEvent} event */
function wheelIsOurs(event) {
  // A pinch on a trackpad arrives as Control and the wheel. With the real key
  // held, it is the browser's zoom.
  if (event.ctrlKey) return !controlHeld;
  return !framed || (!isGuest() && document.hasFocus());
}

surface.addEventListener("wheel", (event) => {
  if (!wheelIsOurs(event)) return;
  const unit = [1, 32, innerHeight][event.deltaMode];
  // A pinch reports far smaller steps than a wheel.
  const gain = event.ctrlKey && Math.abs(event.deltaY) < 30 ? 6 : 1;
  const used = send("wheel", event.clientX, event.clientY, event.deltaY * unit * gain);
  if (used) event.preventDefault();
}, { passive: false });

/** @param {string} shape */
export function setCursor(shape) {
  surface.style.cursor = shape;
}
