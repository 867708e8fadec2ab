// Web workers for host.Worker. They start from a Blob, which also works from
// file:// and in a sandbox, and share one compiled module.

import { describe } from "./link.js";
import { load } from "./programs.js";

/** @typedef {(data: Uint8Array | null, final: boolean, died: string) => void} Listener */

const script = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));

/** @type {Set<PageWorker>} */
const running = new Set();
/** @type {PageWorker | undefined} */
let spare;

class PageWorker {
  /** @type {Listener | undefined} */
  listen;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Uint8Array<ArrayBuffer>[]} */
  #waiting = [];

  constructor() {
    running.add(this);
    load("worker")
      .then((module) => this.#start(module), (error) => this.#die(`its program could not be downloaded: ${describe(error)}`))
      .catch((error) => this.#die(`the browser would not start it: ${describe(error)}`));
  }

  /** @param {Uint8Array<ArrayBuffer>} request */
  send(request) {
    if (this.#worker) this.#worker.postMessage(request, [request.buffer]);
    else this.#waiting.push(request);
  }

  stop() {
    running.delete(this);
    this.listen = undefined;
    this.#worker?.terminate();
  }

  /** @param {WebAssembly.Module} module */
  #start(module) {
    if (!running.has(this)) return;
    this.#worker = new Worker(script);
    this.#worker.onmessage = ({ data: reply }) => {
      if (reply.died) this.#die(reply.died);
      else this.listen?.(reply.data, reply.final, "");
    };
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#die(event.message || "the browser would not start it");
    };
    this.#worker.postMessage(module);
    this.#waiting.splice(0).forEach((request) => this.send(request));
  }

  /** @param {string} cause */
  #die(cause) {
    const { listen } = this;
    this.stop();
    listen?.(null, true, cause);
  }
}

/** Starts a worker before the app asks, so that the two get ready side by side. */
export function warmWorker() {
  spare ??= new PageWorker();
}

/** @param {Listener} listen */
export function startWorker(listen) {
  const worker = spare && running.has(spare) ? spare : new PageWorker();
  spare = undefined;
  worker.listen = listen;
  return worker;
}

export function stopWorkers() {
  running.forEach((worker) => worker.stop());
}

/** All cores but one, in half of the device's memory. */
export function capacity() {
  const gib = 2 ** 30;
  // Firefox and Safari do not tell, so guess low on a phone.
  const device = navigator.deviceMemory ?? (matchMedia("(pointer: coarse)").matches ? 2 : 8);
  const memory = (device * gib) / 2;
  return {
    workers: Math.max(1, (navigator.hardwareConcurrency || 2) - 1),
    memory,
    // wasm addresses 4 GiB, and the collector needs room to work in.
    workerLimit: Math.min(memory, 3 * gib),
  };
}
