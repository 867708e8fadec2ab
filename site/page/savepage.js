// Saves the page as one HTML file with a scene inside. That is the offline file, put
// together anew, so it works alike from the hosted page and from the offline file.

import { carrying, script } from "./carried.js";
import { describe, notify } from "./link.js";
import { gzip, packed } from "./programs.js";
import { save } from "./share.js";

/**
 * @param {string} name
 * @param {string} scene the state, as a query string
 * @param {Uint8Array<ArrayBuffer>} data the network and the curves
 */
export async function savePage(name, scene, data) {
  notify("Putting the copy together…");
  try {
    const [app, tools] = await Promise.all([packed("app"), packed("tools")]);
    const html = new Blob([
      decodeURIComponent(PAGE.before),
      `<script data-offline data-scene="${encodeURIComponent(scene)}">${script.text}</script>\n`,
      ...await carrying("data", await gzip(new Blob([data]).stream())),
      ...await carrying("app", app),
      ...await carrying("tools", tools),
      decodeURIComponent(PAGE.after),
    ]);
    save(name, "text/html", new Uint8Array(await html.arrayBuffer()));
  } catch (error) {
    notify(`No copy was saved, as its programs could not be loaded (${describe(error)}). Try again in a moment.`, true);
  }
}
