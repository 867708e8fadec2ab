// Turns an embed into a still picture in the print view of reveal.js (?print-pdf).
//
// That view lays out every slide at once, and a browser has too few WebGL contexts
// for them all. So the frames take turns, in the order of the slides: each starts the
// app, waits for its curves, keeps the picture, and gives the context back.

import { releaseCanvas, snapshot } from "./canvas.js";
import { framesOf } from "./deck.js";
import { display, onDisplayChange, override, refreshDisplay } from "./display.js";
import { launch } from "./launch.js";
import { app } from "./link.js";
import { showStatus } from "./poster.js";

const TICK_MS = 200;
/** A frame's turn comes when no earlier frame has claimed it for this many ticks. */
const QUIET_TICKS = 5;
/** Curves that take longer than this are printed as far as they have come. */
const LONGEST_WAIT_MS = 60_000;

let quietTicks = 0;
let begun = false;

function tick() {
  return new Promise((resume) => setTimeout(resume, TICK_MS));
}

function holdLaterFrames() {
  const frames = framesOf(window.parent);
  for (const frame of frames.slice(frames.indexOf(window) + 1)) frame.postMessage("rsrlab:wait", "*");
}

async function waitForTurn() {
  for (quietTicks = 0; quietTicks < QUIET_TICKS; quietTicks++) await tick();
}

async function drawScene() {
  override.printingNow = true;
  refreshDisplay();
  await launch();
  app?.command("jumpToStop", [display.clicks]);
  const deadline = performance.now() + LONGEST_WAIT_MS;
  while (!app?.state().settled && performance.now() < deadline) await tick();
}

async function becomeStill() {
  showStatus("Drawing the slides in turn. Print when the last one shows.");
  const holding = setInterval(holdLaterFrames, TICK_MS);
  try {
    await waitForTurn();
    await drawScene();
    const still = Object.assign(new Image(), { id: "still", alt: "RSR Lab", src: snapshot() });
    document.body.append(still);
  } catch {
    // The poster already says why the app could not start.
  } finally {
    clearInterval(holding);
    override.printingNow = false;
    refreshDisplay();
    releaseCanvas();
  }
}

function beginIfPrinting() {
  if (!display.printing || begun) return;
  begun = true;
  becomeStill();
}

addEventListener("message", ({ data }) => {
  if (data === "rsrlab:wait") quietTicks = 0;
});
onDisplayChange(beginIfPrinting);
beginIfPrinting();
