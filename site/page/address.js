// Keeps the app's state in the address, after "?" or after "#".

import { offline, withSavedScene } from "./carried.js";
import { send } from "./link.js";

// Safari throws after 100 changes of the address in 30 seconds.
const PERIOD_MS = 400;

const base = location.href.split(/[?#]/)[0];
// The page keeps the form it was opened with. A file has no server to read "?".
let mark = !location.search && (location.hash || offline) ? "#" : "?";
let opened = fromLocation();
let latest = opened;
let written = opened;
let knownHref = location.href;
let timer = 0;

/** Joins both parts of the address; where both name a parameter, "#" wins. */
function fromLocation() {
  const hash = location.hash.slice(1);
  const inHash = new URLSearchParams(hash);
  const search = location.search.slice(1).split("&").filter((pair) => !inHash.has(pair.split("=")[0]));
  return withSavedScene([...search, hash].filter(Boolean).join("&"));
}

/** The state as a query string. */
export function query() {
  return latest;
}

/** The state that the page was opened with: on a slide, that slide's scene. */
export function scene() {
  return opened;
}

/** @param {string} name */
export function parameter(name) {
  return new URLSearchParams(latest).get(name);
}

/** @param {string} state a query string */
export function isEmbed(state) {
  const embed = new URLSearchParams(state).get("embed");
  return Boolean(embed) && embed !== "0";
}

/** @param {string} state */
export function link(state) {
  return state ? base + mark + state : base;
}

/** @param {string} state */
export function setAddress(state) {
  latest = state;
  timer ||= setTimeout(flushAddress, PERIOD_MS);
}

/** A frame or an embed keeps the address that it was given, so that a reload returns to its scene. */
function keepsItsAddress() {
  return window.parent !== window || (isEmbed(opened) && isEmbed(latest));
}

/** Writes the address now. It replaces the history entry and never adds one. */
export function flushAddress() {
  clearTimeout(timer);
  timer = 0;
  // The user has changed the address, and "hashchange" is yet to tell of it.
  const overtaken = location.href !== knownHref;
  if (written === latest || overtaken || keepsItsAddress()) return;
  written = latest;
  try {
    history.replaceState(history.state, "", link(latest));
  } catch {
    // Some documents, such as a sandboxed one, may change only what follows "#".
    mark = "#";
    location.replace(`${location.href.split("#")[0]}#${latest}`);
  }
  knownHref = location.href;
}

addEventListener("hashchange", () => {
  knownHref = location.href;
  const ownChange = location.hash.slice(1) === written && !keepsItsAddress();
  if (ownChange) return;
  written = "";
  opened = fromLocation();
  latest = opened;
  send("address", opened);
});

// The last change must be in the address when the user goes to copy or reload it.
addEventListener("blur", flushAddress);
addEventListener("beforeunload", flushAddress);
