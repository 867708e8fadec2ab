// Takes the run to the stop that the clicker has reached. Each stop is a fragment of
// the slide, so reveal.js itself counts the clicks and then turns the slide.

import { parameter } from "./address.js";
import { display, onDisplayChange } from "./display.js";
import { lifecycle } from "./launch.js";
import { app } from "./link.js";

let before = display;

onDisplayChange(() => {
  if (display.clicks !== before.clicks && parameter("stops")) {
    const watched = !display.hidden && !before.hidden;
    app?.command(watched ? "playToStop" : "jumpToStop", [display.clicks]);
  }
  before = display;
});

// The deck may have been opened, or clicked on, before the app could start.
lifecycle.addEventListener("ready", () => {
  if (display.clicks > 0 && parameter("stops")) app?.command("jumpToStop", [display.clicks]);
});
