// The page's connection to the running app. While there is none, events go nowhere.

/** @type {App | undefined} */
export let app;

/** @param {App | undefined} running */
export function connect(running) {
  app = running;
}

/** @type {App["handle"]} */
export function send(kind, ...fields) {
  return app?.handle(kind, ...fields) ?? false;
}

/** @param {string} text @param {boolean} [problem] */
export function notify(text, problem = false) {
  send("notice", text, problem);
}

/** @param {string} id an id that index.html has */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {unknown} error */
export function describe(error) {
  return error instanceof Error ? error.message : String(error);
}
