// What the HTML file itself carries. The offline file has the programs, and a saved
// copy of the page also has a scene, with its network and curves.
//
// Each item is gzipped, and comes as base64 in a row of small scripts after the
// page's own. So it unpacks, with progress, while the rest is still being read, and
// no name in a user's network is ever part of the markup.

/** @typedef {Program | "data"} Item */

/** The page's own script. */
export const script = /** @type {HTMLScriptElement} */ (document.currentScript);

/** Whether the programs are inside the HTML file. */
export const offline = "offline" in script.dataset;

/** The state that a copy was saved in, as a query string. Other pages have none. */
export const savedScene = script.dataset.scene === undefined ? undefined : decodeURIComponent(script.dataset.scene);

/** @type {Record<Item, string[]>} */
const parts = { app: [], worker: [], tools: [], data: [] };
const arrivals = new EventTarget();
const arrived = () => arrivals.dispatchEvent(new Event("part"));

if (offline) {
  document.addEventListener("DOMContentLoaded", arrived);
  Object.assign(window, {
    /** @param {Item} name @param {string} text empty after the last part */
    rsrlabPart(name, text) {
      parts[name].push(text);
      document.currentScript?.remove();
      arrived();
    },
  });
}

/**
 * Returns an item, still gzipped.
 * @param {Item} name
 * @returns {ReadableStream<Uint8Array<ArrayBuffer>>}
 */
export function carried(name) {
  let next = 0;
  return new ReadableStream({
    async pull(output) {
      while (next === parts[name].length) {
        if (document.readyState !== "loading") throw new Error("this HTML file is cut short");
        await new Promise((resume) => arrivals.addEventListener("part", resume, { once: true }));
      }
      const text = parts[name][next];
      next++;
      if (text) output.enqueue(fromBase64(text));
      else output.close();
    },
  });
}

/** Returns a saved copy's network and curves, as the app wrote them, or null. */
export async function carriedData() {
  if (savedScene === undefined) return null;
  const unpacked = carried("data").pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(unpacked).arrayBuffer());
}

/**
 * Returns the scripts that carry an item, as site/internal/build writes them too.
 * @param {Item} name
 * @param {Blob} gzipped
 */
export async function carrying(name, gzipped) {
  const partBytes = 192 << 10;
  const bytes = new Uint8Array(await gzipped.arrayBuffer());
  const texts = [];
  for (let at = 0; at < bytes.length; at += partBytes) texts.push(toBase64(bytes.subarray(at, at + partBytes)));
  return [...texts, ""].map((text) => `<script>rsrlabPart("${name}","${text}")</script>\n`);
}

/** @param {string} text */
function fromBase64(text) {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** @param {Uint8Array} bytes */
function toBase64(bytes) {
  const mostArguments = 8192;
  let binary = "";
  for (let at = 0; at < bytes.length; at += mostArguments) binary += String.fromCharCode(...bytes.subarray(at, at + mostArguments));
  return btoa(binary);
}

/** Parameters that say how a scene is presented, and those that say which graph it is of. */
const PRESENTING = ["embed", "theme", "text", "stops", "loop", "play"];
const NAMING_A_GRAPH = ["model", "graph", "file", "tour"];

/**
 * In a saved copy, an address that has no scene of its own changes the saved one: so
 * "#embed=both" shows what was saved. With a network inside, that holds for any
 * address that names no graph, lest a slide show a random graph in its place.
 * @param {string} query
 */
export function withSavedScene(query) {
  if (!savedScene) return query;
  const given = [...new URLSearchParams(query).keys()];
  const saved = new URLSearchParams(savedScene);
  const ofNetwork = saved.has("file") || saved.has("graph");
  const ownScene = given.some((name) => (ofNetwork ? NAMING_A_GRAPH.includes(name) : !PRESENTING.includes(name)));
  if (ownScene) return query;
  const kept = savedScene.split("&").filter((pair) => !given.includes(pair.split("=")[0]));
  return [...kept, query].filter(Boolean).join("&");
}
