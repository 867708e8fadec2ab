// The page does what a canvas cannot: it loads the app, runs workers, opens and
// saves files, keeps the address, and talks to decks and to screen readers.

import { parameter } from "./address.js";
import "./api.js";
import "./handout.js";
import "./keys.js";
import { launchWhenShown } from "./launch.js";
import { app, element } from "./link.js";
import { setTheme } from "./poster.js";
import "./speaker.js";
import "./stops.js";

setTheme(parameter("theme"));
// A text box is the one part of the app that the page draws.
element("surface").addEventListener("focusin", () => setTheme(app?.state().theme ?? null));

launchWhenShown();
