// Downloads, unpacks and compiles the wasm programs, each once. The page
// unpacks gzip itself, so the host needs neither compression nor MIME types.

/** @typedef {ReadableStream<Uint8Array<ArrayBuffer>>} Bytes */

/** Whether the programs are inside the HTML file. */
export const offline = !PROGRAMS.app.url;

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

/** @param {Program} name @param {(fraction: number) => void} [progress] */
async function compile(name, progress) {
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
  const bytes = (await unpack(await open(name))).pipeThrough(count);
  return WebAssembly.compileStreaming(new Response(bytes, { headers: { "Content-Type": "application/wasm" } }));
}

/** @param {Program} name @returns {Promise<Bytes>} */
async function open(name) {
  if (offline) return embedded(name);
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

// The offline file carries each program as base64 in a row of small scripts, so
// that it unpacks, with progress, while the rest of the file is still being read.

/** @type {Record<Program, string[]>} */
const parts = { app: [], worker: [], tools: [] };
const arrivals = new EventTarget();
const arrived = () => arrivals.dispatchEvent(new Event("part"));

if (offline) {
  document.addEventListener("DOMContentLoaded", arrived);
  Object.assign(window, {
    /** @param {Program} name @param {string} text empty after the last part */
    rsrlabPart(name, text) {
      parts[name].push(text);
      document.currentScript?.remove();
      arrived();
    },
  });
}

/** @param {Program} name @returns {Bytes} */
function embedded(name) {
  let next = 0;
  return new ReadableStream({
    async pull(output) {
      while (next === parts[name].length) {
        if (document.readyState !== "loading") throw new Error("this HTML file is cut short");
        await new Promise((resume) => arrivals.addEventListener("part", resume, { once: true }));
      }
      const text = parts[name][next++];
      if (text) output.enqueue(fromBase64(text));
      else output.close();
    },
  });
}

/** @param {string} text */
function fromBase64(text) {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
