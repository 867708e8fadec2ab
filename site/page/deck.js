// The page around this one, which is often a slide deck: what it is, and the keys
// that belong to it.

import { isEmbed, query } from "./address.js";

export const framed = window.parent !== window;

/** A sandbox without allow-same-origin, which also limits downloads and saving. */
export const sandboxed = framed && window.origin === "null" && location.protocol !== "file:";

/** What reveal.js last said of this frame: "slide:start", "slide:stop" or nothing. */
export let slideMessage = "";

/** @param {() => void} listener */
export function onSlideMessage(listener) {
  addEventListener("message", ({ data, source }) => {
    if (source !== window.parent || (data !== "slide:start" && data !== "slide:stop")) return;
    slideMessage = data;
    listener();
  });
}

/** Whether the app is an embed, and so leaves the keys and the wheel to the page around it. */
export function isGuest() {
  return framed && (slideMessage !== "" || isEmbed(query()));
}

/**
 * Calls a method of reveal.js in the page around. Other pages ignore the message,
 * and reveal.js sends no answer.
 * @param {string} method
 * @param {unknown[]} args
 */
export function callReveal(method, ...args) {
  window.parent.postMessage(JSON.stringify({ method, args }), "*");
}

/**
 * The frames of a window, which can be listed whatever its origin.
 * @param {Window} parent
 */
export function framesOf(parent) {
  return Array.from({ length: parent.length }, (_, i) => parent[i]);
}

const ESCAPE_KEY_CODE = 27;

/** @type {Record<string, [method: string, ...args: unknown[]]>} the keys of clickers, and what each asks of reveal.js */
const DECK_KEYS = {
  PageDown: ["next"], ArrowRight: ["next"], ArrowDown: ["next"], " ": ["next"],
  PageUp: ["prev"], ArrowLeft: ["prev"], ArrowUp: ["prev"],
  b: ["togglePause"], B: ["togglePause"], ".": ["togglePause"],
  Escape: ["triggerKey", ESCAPE_KEY_CODE],
};

/**
 * If a key is one of a clicker's, gives it and the focus back to the page around.
 * @param {KeyboardEvent} event
 */
export function passToDeck(event) {
  const call = DECK_KEYS[event.key];
  if (!call) return;
  event.preventDefault();
  window.parent.focus();
  callReveal(...call);

  // Other decks take no messages, but one of our own origin can be sent the key.
  const deck = window.frameElement?.ownerDocument;
  if (!deck || deck.querySelector(".reveal")) return;
  const { key, code, keyCode } = event;
  for (const type of ["keydown", "keyup"]) {
    deck.body.dispatchEvent(new KeyboardEvent(type, { key, code, keyCode, bubbles: true, cancelable: true }));
  }
}
