// Makes the canvas that Ebitengine draws on, and keeps Ebitengine to drawing.
// Left alone it would cancel every key, wheel and touch, take the focus, keep the
// first pixel ratio for ever, and reload the page when the context is lost.

import { display, onDisplayChange } from "./display.js";

/** @type {HTMLCanvasElement | undefined} */
let current;

/**
 * Returns a canvas with a WebGL 2 context, or nothing if the browser has none.
 * @param {() => void} lost called when the browser takes the context away
 */
export function newCanvas(lost) {
  const canvas = document.createElement("canvas");
  // The first request fixes the attributes. The app smooths its own edges and
  // draws opaque frames, so multisampling and blending would only cost time.
  const attributes = { alpha: false, antialias: false, depth: false, preserveDrawingBuffer: display.printing };
  if (!canvas.getContext("webgl2", attributes)) return undefined;
  canvas.addEventListener("webglcontextlost", lost);
  canvas.addEventListener = () => {};
  canvas.inert = true;
  for (const side of ["width", "height"]) Object.defineProperty(canvas, side, { set: fit });
  return canvas;
}

/**
 * Runs `start`, during which Ebitengine asks for a new canvas, and gives it this one.
 * @param {HTMLCanvasElement} canvas
 * @param {() => void} start
 */
export function lend(canvas, start) {
  current = canvas;
  const create = document.createElement.bind(document);
  Object.assign(document, { createElement: (/** @type {string} */ tag) => (tag === "canvas" ? canvas : create(tag)) });
  try {
    start();
  } finally {
    Reflect.deleteProperty(document, "createElement");
  }
}

/** The canvas as a PNG, in a data address. It is blank unless the page is being printed. */
export function snapshot() {
  return current?.toDataURL() ?? "";
}

/** Gives up the WebGL context, which stops the app until it is next shown. */
export function releaseCanvas() {
  current?.getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext();
}

/** Gives the canvas one pixel for each of the screen's. */
function fit() {
  const { clientWidth, clientHeight } = document.body;
  for (const [side, length] of Object.entries({ width: clientWidth, height: clientHeight })) {
    const pixels = String(Math.max(1, Math.round(length * display.scale)));
    // Setting a size clears the canvas, even to the size it has.
    if (current?.getAttribute(side) !== pixels) current?.setAttribute(side, pixels);
  }
}

// Ebitengine asks for gamepads on every frame, which throws where the policy of
// the page around forbids them.
navigator.getGamepads = () => [];

const requestBrowserFrame = requestAnimationFrame.bind(window);

/**
 * A handout's later pages lie outside the viewport, where browsers send no animation frames.
 * @param {FrameRequestCallback} callback
 */
function requestFrame(callback) {
  if (display.printing) return setTimeout(() => callback(performance.now()), 250);
  return requestBrowserFrame(callback);
}

// A frame on a hidden slide still gets animation frames; hold them back.
/** @type {FrameRequestCallback[]} */
const heldBack = [];
window.requestAnimationFrame = (callback) => {
  if (!display.hidden) return requestFrame(callback);
  heldBack.push(callback);
  return 0;
};

onDisplayChange(() => {
  if (display.hidden) return;
  fit();
  heldBack.splice(0).forEach((callback) => requestFrame(callback));
});
