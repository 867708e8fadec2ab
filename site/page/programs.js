// Downloads, unpacks and compiles the wasm programs, each once. The page
// unpacks gzip itself, so the host needs neither compression nor MIME types.

import { carried, offline } from "./carried.js";

/** @typedef {ReadableStream<Uint8Array<ArrayBuffer>>} Bytes */

/** The program for ensembles and theory. The offline file saves room by using the tools for those too. */
export const ensembleProgram = offline ? "tools" : "worker";

/** @type {Partial<Record<Program, Promise<WebAssembly.Module>>>} */
const modules = {};
/** @type {Partial<Record<Program, Promise<Blob | undefined>>>} */
const prefetched = {};

/**
 * Returns the compiled program. After a failure the next call tries again.
 * @param {Program} name
 * @param {(fraction: number) => void} [progress]
 */
export function load(name, progress) {
  modules[name] ??= compile(name, progress).catch((error) => {
    delete modules[name];
    throw error;
  });
  return modules[name];
}

/**
 * Only downloads a program, so that it can start later with no network. A
 * failure is left for `load` to meet and report.
 * @param {Program} name
 */
export function prefetch(name) {
  if (offline || modules[name]) return;
  prefetched[name] ??= download(name, "low").then((response) => response.blob()).catch(() => undefined);
}

/**
 * Returns a program gzipped, and checked to be whole.
 * @param {Program} name
 */
export async function packed(name) {
  const received = await new Response(await open(name)).blob();
  const whole = await new Response(await unpackWhole(name, received.stream())).blob();
  // A host may have had the browser unpack it.
  return received.size < whole.size ? received : gzip(whole.stream());
}

/** @param {Bytes} stream */
export function gzip(stream) {
  return new Response(stream.pipeThrough(new CompressionStream("gzip"))).blob();
}

/** @param {Program} name @param {(fraction: number) => void} [progress] */
async function compile(name, progress) {
  const bytes = await unpackWhole(name, await open(name), progress);
  return WebAssembly.compileStreaming(new Response(bytes, { headers: { "Content-Type": "application/wasm" } }));
}

/**
 * Unpacks a program into a stream that fails if the program is incomplete.
 * @param {Program} name
 * @param {Bytes} stream
 * @param {(fraction: number) => void} [progress]
 */
async function unpackWhole(name, stream, progress) {
  let received = 0;
  const count = new TransformStream({
    transform(chunk, output) {
      received += chunk.length;
      progress?.(received / PROGRAMS[name].size);
      output.enqueue(chunk);
    },
    flush() {
      if (received !== PROGRAMS[name].size) throw new Error("it arrived incomplete");
    },
  });
  return (await unpack(stream)).pipeThrough(count);
}

/** @param {Program} name @returns {Promise<Bytes>} */
async function open(name) {
  if (offline) return carried(name);
  const blob = await prefetched[name];
  delete prefetched[name];
  return blob?.stream() ?? /** @type {Bytes} */ ((await download(name, name === "worker" ? "low" : "high")).body);
}

/** @param {Program} name @param {RequestPriority} priority */
async function download(name, priority) {
  const response = await fetch(PROGRAMS[name].url, { priority });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

/**
 * Some hosts label a .gz file with Content-Encoding, and then the browser has
 * unpacked it already: the first byte tells.
 * @param {Bytes} stream
 */
async function unpack(stream) {
  const [probe, whole] = stream.tee();
  const reader = probe.getReader();
  const { value } = await reader.read();
  reader.cancel().catch(() => {});
  if (value?.[0] === 0) return whole;
  if (value?.[0] !== 0x1f) throw new Error("the server sent something else in its place");
  return whole.pipeThrough(new DecompressionStream("gzip"));
}
