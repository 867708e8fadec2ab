// A worker's script. The first message is the compiled program; each later one
// is a request. Replies are {data, final}, or {died} with the cause.

import { instantiate } from "../go.js";

/** @type {Uint8Array[]} */
const waiting = [];
/** @type {(request: Uint8Array) => void} */
let take = (request) => waiting.push(request);

/** @param {unknown} cause */
const die = (cause) => postMessage({ died: String(cause) });

Object.assign(globalThis, {
  rsrlabWorker: {
    /** @param {(request: Uint8Array) => void} receive */
    listen(receive) {
      take = receive;
    },
    /** @param {Uint8Array<ArrayBuffer>} data @param {boolean} final */
    reply(data, final) {
      postMessage({ data, final }, [data.buffer]);
    },
  },
});

onmessageerror = () => die("the browser would not pass it its program");
onmessage = ({ data: module }) => {
  onmessage = ({ data: request }) => take(request);
  instantiate(module, die).then(({ start }) => {
    start();
    waiting.splice(0).forEach((request) => take(request));
  }).catch(die);
};
