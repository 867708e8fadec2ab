// Decides whom each key belongs to: the browser, a control, the app or the deck.

import { framed, isGuest, turnSlide } from "./deck.js";
import { send } from "./link.js";
import { isTextBox } from "./pointer.js";

const BROWSER_KEY = /^(Tab|Shift|F\d+)$/;
const SLIDER_KEY = /^(Arrow.*|Home|End|Page.*)$/;

/**
 * Whether the focused element acts on the key by itself.
 * @param {KeyboardEvent} event
 */
function isNative({ key, target }) {
  if (isTextBox(target)) return key !== "Escape";
  if (target instanceof HTMLInputElement) return SLIDER_KEY.test(key);
  return target instanceof HTMLButtonElement && (key === "Enter" || key === " ");
}

/**
 * Page Up and Page Down always go to the deck. In an embed the other keys of
 * clickers do too, unless the user has tabbed to a control.
 * @param {KeyboardEvent} event
 */
function isForDeck({ key, target }) {
  if (key.startsWith("Page")) return framed;
  const onControl = target instanceof HTMLElement && target.closest("[data-control]");
  return isGuest() && !onControl && (key.startsWith("Arrow") || key === " ");
}

/** @param {KeyboardEvent} event */
function route(event) {
  // Some layouts type "?" or "[" with AltGr, which Windows reports as Control and Alt.
  const shortcut = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
  if (shortcut || event.isComposing || BROWSER_KEY.test(event.key)) return;
  if (isForDeck(event)) turnSlide(event);
  else if (isNative(event)) return;
  else if (send("key", event.key, event.shiftKey)) event.preventDefault();
  else if (isGuest()) turnSlide(event);
}

addEventListener("keydown", route);
