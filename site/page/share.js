// What leaves the app: files, text for the clipboard, and the whole screen.

import { sandboxed } from "./deck.js";
import { notify } from "./link.js";

/**
 * @param {string} name
 * @param {string} type
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export function save(name, type, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser may first ask where to put the file.
  setTimeout(() => URL.revokeObjectURL(href), 5 * 60_000);
  // A sandbox blocks a download without telling the page.
  notify(sandboxed
    ? `Saving ${name}. If nothing arrives, this frame's sandbox needs allow-downloads.`
    : `Saving ${name} to your downloads.`);
}

/** @param {string} text */
export async function copy(text) {
  try {
    const copied = copyByCommand(text);
    if (!copied) await navigator.clipboard.writeText(text);
    notify("Copied to the clipboard.");
  } catch {
    notify("The browser keeps the clipboard from this page. Allow it in the site's settings, and try again.", true);
  }
}

/**
 * Unlike the Clipboard API, this also works in other sites' frames and over plain HTTP.
 * @param {string} text
 */
function copyByCommand(text) {
  let copied = false;
  /** @param {ClipboardEvent} event */
  const fill = (event) => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
    copied = true;
  };
  addEventListener("copy", fill);
  document.execCommand("copy");
  removeEventListener("copy", fill);
  return copied;
}

export async function toggleFullScreen() {
  try {
    if (document.fullscreenElement) await document.exitFullscreen();
    else if (document.fullscreenEnabled) await document.documentElement.requestFullscreen();
    else notify('Full screen is not allowed here. A frame needs allow="fullscreen".', true);
  } catch {
    notify("The browser refused full screen.", true);
  }
}
