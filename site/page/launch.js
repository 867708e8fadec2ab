// Starts the app, and starts it again with the same state when the browser has
// taken its WebGL context. A frame on a hidden slide starts only when it is shown
// or commanded, so a deck can hold more embeds than a browser has contexts.

import { parameter, setAddress } from "./address.js";
import { lend, newCanvas } from "./canvas.js";
import { carriedData, offline } from "./carried.js";
import { framed, sandboxed } from "./deck.js";
import { display, onDisplayChange } from "./display.js";
import { instantiate } from "./go.js";
import { host } from "./host.js";
import { app, connect, describe, send } from "./link.js";
import { setControls } from "./mirror.js";
import { keptFile, openEarlyFile } from "./open.js";
import { hidePoster, showProblem, showProgress } from "./poster.js";
import { load, prefetch } from "./programs.js";
import { stopWorkers, warmWorker } from "./workers.js";

/** @type {Promise<void> | undefined} settled when the app runs or cannot */
let launched;
/** @type {State | undefined} the state of an app that had to be stopped */
let parked;
/** @type {number[]} when the context was lost */
const losses = [];

/** Fires "ready" when the app takes commands, and "error" when it cannot start. */
export const lifecycle = new EventTarget();

/** The app's state, also while it waits to be started again. */
export function currentState() {
  return app?.state() ?? parked;
}

/** Starts the app unless it has been started, and waits until it takes commands. */
export function launch() {
  if (!launched) {
    launched = start();
    launched.then(
      () => lifecycle.dispatchEvent(new Event("ready")),
      (error) => lifecycle.dispatchEvent(new ErrorEvent("error", { error })),
    );
  }
  return launched;
}

/** Starts the app as soon as it can be seen. */
export function launchWhenShown() {
  onDisplayChange(() => {
    send("display");
    if (!display.hidden) launch();
  });
  if (!framed) launch();
  else if (location.protocol !== "file:") setTimeout(prefetchForLater, 1000);
}

// The network may be gone by the time that a later slide is reached.
function prefetchForLater() {
  if (launched) return;
  prefetch("app");
  prefetch("worker");
  if (parameter("graph") || parameter("figure")) prefetch("tools");
}

function relaunch() {
  launched = undefined;
  if (!display.hidden) launch();
}

/**
 * Shows why the app cannot run, and returns the same as an error.
 * @type {(...args: Parameters<typeof showProblem>) => Error}
 */
function explain(title, advice, again) {
  showProblem(title, advice, again);
  return new Error(`${title}. ${advice}`);
}

function checkBrowser() {
  if (location.protocol === "file:" && !offline) {
    throw explain("This page needs a web server",
      "A page opened from a file may not load other files. Run “make run” and open the address that it prints, " +
      "or run “make offline” for a single file that needs no server.");
  }
  if (!("WebAssembly" in window && "DecompressionStream" in window)) {
    throw explain("This browser cannot run RSR Lab",
      "It needs WebAssembly and DecompressionStream: Chrome, Edge, Firefox or Safari from mid-2024 or later, outside any lockdown mode.");
  }
}

/** @param {AbortSignal} abandoned */
async function download(abandoned) {
  showProgress(0);
  try {
    return await load("app", (fraction) => {
      if (abandoned.aborted) return;
      showProgress(fraction);
      // The picture has the line to itself at first; the worker's download then
      // overlaps the rest of it, and the app's start.
      if (fraction > 0.6) prepareWorker();
    });
  } catch (error) {
    if (abandoned.aborted) throw error;
    const advice = sandboxed && !offline
      ? "This frame's sandbox may forbid it: add allow-same-origin, or embed the single-file version."
      : offline ? "Get a fresh copy of the file." : "Check the connection.";
    throw explain("RSR Lab could not be downloaded", `${advice} (${describe(error)})`, () => location.reload());
  }
}

function prepareWorker() {
  if (parameter("embed") === "stage") prefetch("worker");
  else warmWorker();
  if (parameter("graph")) prefetch("tools");
}

async function start() {
  checkBrowser();
  const abandon = new AbortController();
  const downloading = download(abandon.signal);
  downloading.catch(() => {});

  const canvas = newCanvas(() => started.then(recover, () => {}));
  if (!canvas) {
    abandon.abort();
    throw explain("RSR Lab needs WebGL 2",
      "This browser does not offer it. Turn on hardware acceleration in its settings, try another browser, " +
      "or use the desktop program, rsr-view.", relaunch);
  }

  let stop = () => {};
  const retire = () => {
    connect(undefined);
    stop();
    stopWorkers();
    setControls([], []);
    canvas.remove();
  };

  /** @param {string} cause */
  const ended = (cause) => {
    // Ebitengine may fail on a lost context before the event has told of it.
    if (canvas.getContext("webgl2")?.isContextLost()) return;
    retire();
    launched = Promise.reject(explain("RSR Lab has stopped", `Trying again returns to where you were. (${cause})`, relaunch));
    launched.catch(() => {});
  };

  const recover = () => {
    if (!canvas.isConnected) return;
    parked = currentState();
    if (parked) setAddress(parked.address);
    retire();
    const now = performance.now();
    losses.push(now);
    if (losses.length > 3 && now - losses[losses.length - 4] < 10_000) {
      launched = undefined;
      showProblem("The browser keeps taking the graphics away", "Close some tabs that draw with WebGL.", relaunch);
    } else {
      showProgress(1);
      relaunch();
    }
  };

  const started = (async () => {
    const module = await downloading;
    performance.mark("rsrlab:compiled");
    const file = parked && (await keptFile(parked.file));
    const data = await carriedData().catch((error) => {
      throw explain("This copy of RSR Lab is damaged", `Save a fresh one. (${describe(error)})`);
    });
    const program = await instantiate(module, ended).catch((error) => {
      throw explain("RSR Lab could not start", `Close some tabs to free memory. (${describe(error)})`, relaunch);
    });
    stop = program.stop;
    /** @param {App} running */
    const attach = (running) => {
      connect(running);
      if (file) send("file", parked?.file, "", file, "");
    };
    Object.assign(window, { rsrlabHost: { ...host, attach, carried: () => data } });
    lend(canvas, program.start);
    await firstPicture();
    openEarlyFile();
  })();
  await started;
}

/** Waits until the app has drawn, or cannot be expected to. */
async function firstPicture() {
  while (app && !app.state().draws && !display.hidden) await new Promise((resume) => setTimeout(resume, 10));
  if (!app) throw new Error("RSR Lab stopped as it started.");
  performance.mark("rsrlab:picture");
  hidePoster();
}
