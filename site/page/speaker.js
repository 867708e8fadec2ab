// Keeps a speaker view in step with what the audience sees.
//
// A speaker view loads the deck again, and with it a copy of every embed. The copy
// keeps asking the original for its address, and shows that. For a moment after the
// speaker has touched the copy, the address goes the other way.

import { scene } from "./address.js";
import { framed, framesOf } from "./deck.js";
import { display, inView, override } from "./display.js";
import { app } from "./link.js";

const POLL_MS = 100;
/** After this many unanswered questions the original counts as out of sight. */
const PATIENCE = 5;

/**
 * @typedef {object} SpeakerMessage
 * @property {"question" | "answer"} kind
 * @property {string} scene tells which embed of the deck is meant
 * @property {number} clicks a preview of the next stop differs from the original in this
 * @property {string} [address] the state to show; an original that is hidden has none
 */

// reveal.js and Marp open their speaker view from the deck. Slidev's is a tab of its
// own, at /presenter/, which only a channel between pages of one origin can reach.
const deckAddress = window.frameElement?.ownerDocument.location;
const channel = deckAddress && new BroadcastChannel("rsrlab.speaker");

let hasOriginal = false;
let unanswered = PATIENCE;
/** How many more questions carry this copy's own address. */
let leading = 0;

/** @param {SpeakerMessage} question */
function sendToOriginal(question) {
  const message = { rsrlabSpeaker: question };
  const deck = window.top?.opener;
  if (deck) framesOf(deck).forEach((frame) => frame.postMessage(message, "*"));
  else if (deckAddress?.href.includes("/presenter/")) channel?.postMessage(message);
}

function ask() {
  if (!inView) return;
  const inStep = unanswered < PATIENCE;
  const address = inStep && leading > 0 ? app?.state().address : undefined;
  sendToOriginal({ kind: "question", scene: scene(), clicks: display.clicks, address });
  leading--;
  unanswered++;
  override.originalShown = inStep;
}

/** @param {string} address */
function show(address) {
  if (app && app.state().address !== address) app.command("follow", [address]);
}

/**
 * @param {SpeakerMessage} question
 * @returns {SpeakerMessage}
 */
function answer(question) {
  const sameMoment = !display.hidden && question.clicks === display.clicks;
  if (sameMoment && question.address) show(question.address);
  const address = sameMoment ? app?.state().address : undefined;
  return { kind: "answer", scene: scene(), clicks: question.clicks, address };
}

/** @param {SpeakerMessage} reply */
function follow({ address, clicks }) {
  hasOriginal = true;
  if (clicks !== display.clicks) return;
  if (address) {
    unanswered = 0;
    if (leading <= 0) show(address);
  } else if (unanswered > PATIENCE && app?.state().playing) {
    // This copy previews what is yet to come, which must not run ahead.
    app.command("jumpToStop", [clicks]);
  }
}

/** @param {MessageEvent} event */
function receive({ data, source }) {
  /** @type {SpeakerMessage | undefined} */
  const message = data?.rsrlabSpeaker;
  if (message?.scene !== scene()) return;
  if (message.kind === "answer") {
    if (source || deckAddress?.href.includes("/presenter/")) follow(message);
  } else if (!hasOriginal) {
    const reply = { rsrlabSpeaker: answer(message) };
    if (source) source.postMessage(reply, { targetOrigin: "*" });
    else channel?.postMessage(reply);
  }
}

function takeTheLead() {
  leading = 3;
}

if (framed) {
  addEventListener("message", receive);
  channel?.addEventListener("message", receive);
  for (const type of ["pointerdown", "pointerup", "click", "keydown"]) addEventListener(type, takeTheLead, true);
  addEventListener("pointermove", ({ buttons }) => {
    if (buttons) takeTheLead();
  }, true);
  setInterval(ask, POLL_MS);
}
