// The page's half of host.Host; wasm/app/host.go is the other.

import { link, query, scene, setAddress } from "./address.js";
import { display } from "./display.js";
import { announce, focus, setControls } from "./mirror.js";
import { fetchFile, paste, pickFile } from "./open.js";
import { setCursor } from "./pointer.js";
import { savePage } from "./savepage.js";
import { copy, save, toggleFullScreen } from "./share.js";
import { capacity, startTools, startWorker } from "./workers.js";

/**
 * Defers a call until the app has returned. The DOM fires some events at once,
 * and a host may not call back into the app from inside a call.
 * @template {unknown[]} Args
 * @param {(...args: Args) => unknown} action
 * @returns {(...args: Args) => void}
 */
function later(action) {
  return (...args) => queueMicrotask(() => action(...args));
}

export const host = {
  query,
  scene,
  display: () => display,
  capacity,
  startWorker,
  startTools,
  link,
  setAddress,
  setCursor,
  announce,
  pickFile: later(pickFile),
  fetch: later(fetchFile),
  save: later(save),
  savePage: later(savePage),
  copy: later(copy),
  paste: later(paste),
  setControls: later(setControls),
  focus: later(focus),
  toggleFullScreen: later(toggleFullScreen),
};
