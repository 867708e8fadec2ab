// Keeps the app's state in the address, after "?" or after "#".

import { send } from "./link.js";
import { offline } from "./programs.js";

// Safari throws after 100 changes of the address in 30 seconds.
const PERIOD_MS = 400;

const base = location.href.split(/[?#]/)[0];
// The page keeps the form it was opened with. A file has no server to read "?".
let mark = location.search ? "?" : location.hash || offline ? "#" : "?";
let latest = fromLocation();
let written = latest;
let timer = 0;

/** Joins both parts of the address; where both name a parameter, "#" wins. */
function fromLocation() {
  const hash = location.hash.slice(1);
  const inHash = new URLSearchParams(hash);
  const search = location.search.slice(1).split("&").filter((pair) => !inHash.has(pair.split("=")[0]));
  return [...search, hash].filter(Boolean).join("&");
}

/** The state as a query string. */
export function query() {
  return latest;
}

/** @param {string} name */
export function parameter(name) {
  return new URLSearchParams(latest).get(name);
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

/** Writes the address now. It replaces the history entry and never adds one. */
export function flushAddress() {
  clearTimeout(timer);
  timer = 0;
  if (written === latest) return;
  written = latest;
  try {
    history.replaceState(history.state, "", link(latest));
  } catch {
    // Some documents, such as a sandboxed one, may change only what follows "#".
    mark = "#";
    location.replace(`${location.href.split("#")[0]}#${latest}`);
  }
}

addEventListener("hashchange", () => {
  if (location.hash.slice(1) === written) return;
  written = "";
  latest = fromLocation();
  send("address", latest);
});

// The last change must be in the address when the user goes to copy or reload it.
addEventListener("blur", flushAddress);
addEventListener("beforeunload", flushAddress);
