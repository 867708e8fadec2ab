// window.rsrlab, and the same commands by postMessage. See docs/viewer.md.

import { flushAddress } from "./address.js";
import { framed } from "./deck.js";
import { currentState, launch, lifecycle } from "./launch.js";
import { app, describe } from "./link.js";

const COMMANDS = ["play", "pause", "step", "seek", "set"];

/** @type {Promise<unknown>} commands run one after another, in the order given */
let queue = Promise.resolve();

function state() {
  const current = currentState();
  return { ...current, ready: current !== undefined };
}

/**
 * Leaves only what the app can read; a cycle or a BigInt throws here instead.
 * @param {unknown[]} args
 * @returns {unknown[]}
 */
function asJSON(args) {
  return JSON.parse(JSON.stringify(args, (_, value) => (typeof value === "number" && !Number.isFinite(value) ? String(value) : value)));
}

/** @param {string} name @param {unknown[]} args */
async function execute(name, args) {
  // The context can be lost again while the app starts.
  do {
    await launch();
  } while (!app);
  await filesRead();
  if (name === "state" || !app) return state();
  const problem = app.command(name, asJSON(args));
  if (problem) throw new Error(problem);
  await filesRead();
  flushAddress();
  return state();
}

/** Waits for a network that is being fetched or read. */
async function filesRead() {
  while (app?.state().loading) await new Promise((resume) => setTimeout(resume, 20));
}

/** @param {string} name @param {unknown[]} args */
function command(name, args) {
  const done = queue.then(() => execute(name, args));
  queue = done.catch(() => {});
  return done;
}

const api = {
  // Asking starts an app that is waiting on a hidden slide.
  get ready() {
    return launch().then(filesRead);
  },
  state,
  ...Object.fromEntries(COMMANDS.map((name) => [name, (/** @type {unknown[]} */ ...args) => command(name, args)])),
};
Object.assign(window, { rsrlab: Object.freeze(api) });

/** The messages that the app itself sends. If it answered them, two embeds could answer each other for ever. */
const OUTGOING = ["reply", "ready", "error"];

addEventListener("message", async ({ data, source, origin }) => {
  const name = data?.rsrlab;
  if (typeof name !== "string" || OUTGOING.includes(name)) return;
  const reply = { rsrlab: "reply", command: name, id: data.id };
  try {
    if (name !== "state" && !COMMANDS.includes(name)) {
      throw new Error(`there is no command "${name}"; there are ${COMMANDS.join(", ")} and state`);
    }
    Object.assign(reply, { state: await command(name, [data.args ?? []].flat()) });
  } catch (error) {
    Object.assign(reply, { error: describe(error) });
  }
  source?.postMessage(reply, { targetOrigin: origin.startsWith("http") ? origin : "*" });
});

if (framed) {
  lifecycle.addEventListener("ready", () => window.parent.postMessage({ rsrlab: "ready" }, "*"));
  lifecycle.addEventListener("error", (event) => {
    window.parent.postMessage({ rsrlab: "error", error: describe(/** @type {ErrorEvent} */ (event).error) }, "*");
  });
}
