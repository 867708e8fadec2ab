// Web workers for host.Worker. They start from a Blob, which also works from
// file:// and in a sandbox, and share their compiled programs.

import { describe } from "./link.js";
import { ensembleProgram, load } from "./programs.js";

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

  /** @param {Program} program */
  constructor(program) {
    running.add(this);
    load(program)
      .then((module) => this.#start(module), (error) => this.#die(`the download failed: ${describe(error)}`))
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
  spare ??= new PageWorker(ensembleProgram);
}

/**
 * Starts a worker for ensembles and theory.
 * @param {Listener} listen
 */
export function startWorker(listen) {
  const worker = spare && running.has(spare) ? spare : new PageWorker(ensembleProgram);
  spare = undefined;
  worker.listen = listen;
  return worker;
}

/**
 * Starts a worker for fits, file reading and exports, and downloads its program if need be.
 * @param {Listener} listen
 */
export function startTools(listen) {
  const worker = new PageWorker("tools");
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
