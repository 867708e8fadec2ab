// Decides whom each key belongs to: the browser, a control, the app or the deck.

import { framed, isGuest, passToDeck } from "./deck.js";
import { send } from "./link.js";
import { isTextBox } from "./pointer.js";

const BROWSER_KEY = /^(Tab|Shift|F\d+)$/;
const BLACKOUT_KEYS = ["b", "B", "."];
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
 * Page Up and Page Down always go to the deck. In an embed so do the blackout keys,
 * and the arrows and the space bar unless the user has tabbed to a control.
 * @param {KeyboardEvent} event
 */
function isForDeck({ key, target }) {
  if (key.startsWith("Page")) return framed;
  if (!isGuest() || isTextBox(target)) return false;
  if (BLACKOUT_KEYS.includes(key)) return true;
  const onControl = target instanceof HTMLElement && target.closest("[data-control]");
  return !onControl && (key.startsWith("Arrow") || key === " ");
}

/** @param {KeyboardEvent} event */
function route(event) {
  // Some layouts type "?" or "[" with AltGr, which Windows reports as Control and Alt.
  const shortcut = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
  if (shortcut || event.isComposing || BROWSER_KEY.test(event.key)) return;
  if (isForDeck(event)) {
    passToDeck(event);
    return;
  }
  if (isNative(event)) return;
  const used = send("key", event.key, event.shiftKey);
  if (used) event.preventDefault();
  else if (isGuest()) passToDeck(event);
}

addEventListener("keydown", route);
