// Files on their way in: dropped, picked, pasted or fetched. A local file is
// read here and handed to the app; nothing is uploaded.

import { app, describe, element, notify, send } from "./link.js";
import { isTextBox } from "./pointer.js";

// The app and a worker each hold a copy, in 4 GiB of address space.
const MAX_BYTES = 2 ** 29;
const TOO_LARGE = "it is larger than 512 MiB, the most that the page can hold";

/** @type {Map<string, Blob>} the file in use and the latest one, by name */
const kept = new Map();
/** @type {{name: string, file: Blob} | undefined} a file that came before the app */
let early;
/** Only the latest request may deliver a file. */
let request = new AbortController();

function newRequest() {
  request.abort();
  request = new AbortController();
  return request.signal;
}

/** @param {string} name @param {Blob} file */
async function openLocal(name, file) {
  if (!app) {
    early = { name, file };
    return;
  }
  const signal = newRequest();
  try {
    if (file.size > MAX_BYTES) throw new Error(TOO_LARGE);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (signal.aborted) return;
    const inUse = app?.state().file;
    for (const other of kept.keys()) if (other !== inUse) kept.delete(other);
    // A copy, because the file on the disk may change or go.
    kept.set(name, new Blob([bytes]));
    send("file", name, "", bytes, "");
  } catch (error) {
    const folder = error instanceof DOMException && error.name === "NotFoundError";
    send("file", name, "", null, folder ? "it is a folder, or it has been moved" : describe(error));
  }
}

/** Opens a file that was dropped while the app was loading. */
export function openEarlyFile() {
  if (early) openLocal(early.name, early.file);
  early = undefined;
}

/**
 * Returns the bytes of a local file that the app had open.
 * @param {string} name
 */
export async function keptFile(name) {
  const file = kept.get(name);
  return file && new Uint8Array(await file.arrayBuffer());
}

/** @param {string} address */
export async function fetchFile(address) {
  const signal = newRequest();
  const name = nameIn(address);
  try {
    const response = await fetch(address, { signal }).catch(() => {
      throw new Error(whyUnreachable(address));
    });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const bytes = await readBody(name, response);
    if (!signal.aborted) send("file", name, address, bytes, "");
  } catch (error) {
    if (!signal.aborted) send("file", name, address, null, describe(error));
  }
}

/** @param {string} address */
function whyUnreachable(address) {
  if (new URL(address, location.href).protocol === "file:") {
    return "a browser lets no page read a file from disk by its name. Drop the file on RSR Lab, and choose Export, then Save a copy, for a page with the network inside";
  }
  return "its server cannot be reached, or does not let other pages read it (CORS). Download the file and drop it here";
}

/** @param {string} name @param {Response} response */
async function readBody(name, response) {
  let received = 0;
  let toldAt = performance.now();
  const chunks = [];
  const declared = Number(response.headers.get("Content-Length"));
  const reader = response.body?.getReader();
  while (reader) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    received += value.length;
    if (Math.max(received, declared) > MAX_BYTES) {
      await reader.cancel();
      throw new Error(TOO_LARGE);
    }
    if (performance.now() - toldAt > 3000) {
      toldAt = performance.now();
      notify(`Downloading ${name}: ${(received / 1e6).toFixed(1)} MB so far`);
    }
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** @param {string} address */
function nameIn(address) {
  const name = address.split(/[?#]/)[0].split("/").pop() || "the network";
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

const picker = /** @type {HTMLInputElement} */ (element("picker"));

export function pickFile() {
  picker.click();
}

picker.addEventListener("change", () => {
  openFirst(picker.files);
  // Picking the same file again must count as a change.
  picker.value = "";
});

/** @param {FileList | null} files */
function openFirst(files) {
  if (!files?.length) return;
  if (files.length > 1) notify(`One file at a time: opening ${files[0].name}.`);
  openLocal(files[0].name, files[0]);
}

/** @param {string} text */
function openText(text) {
  if (text.trim()) openLocal("pasted text", new Blob([text]));
  else notify("The clipboard holds no text.", true);
}

export async function paste() {
  try {
    openText(await navigator.clipboard.readText());
  } catch {
    notify("The browser keeps the clipboard from this page. Press Ctrl+V or ⌘V instead.", true);
  }
}

addEventListener("paste", (event) => {
  if (isTextBox(event.target) || !event.clipboardData) return;
  event.preventDefault();
  const { files } = event.clipboardData;
  if (files.length > 0) openFirst(files);
  else openText(event.clipboardData.getData("text/plain"));
});

const hint = element("drop");

addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = "copy";
  hint.hidden = false;
});

addEventListener("dragleave", ({ relatedTarget }) => {
  if (!relatedTarget) hint.hidden = true;
});

addEventListener("drop", (event) => {
  hint.hidden = true;
  const files = event.dataTransfer?.files;
  if (!files?.length) return;
  event.preventDefault();
  openFirst(files);
});
