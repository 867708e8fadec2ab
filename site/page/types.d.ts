/** What `rsrlab.state()` returns. Only the fields that the page itself reads are named. */
interface State {
  address: string;
  draws: number;
  theme: string;
  file: string;
  [name: string]: unknown;
}

/** The Go app, as wasm/app/events.go exposes it. */
interface App {
  /** Sends a host.Event, and returns whether the app used it. */
  handle(kind: string, ...fields: unknown[]): boolean;
  /** Returns the error's text, or "". */
  command(name: string, args: unknown[]): string;
  state(): State;
}

/** How a frame stands in the deck around it. */
interface Place {
  /** Its slide and its fragment are showing, and the deck is not blacked out. */
  shown: boolean;
  /** How much the deck magnifies it. */
  scale: number;
  /** How many of the slide's stops the clicker has reached. */
  clicks: number;
  /** The deck is laid out for a handout. */
  printing: boolean;
  /** The address that the slide gives it. */
  source: string;
}

/** A host.Control. */
interface Control {
  id: string;
  role: "button" | "toggle" | "slider" | "textbox" | "label" | "picture";
  label: string;
  group: string;
  x: number;
  y: number;
  w: number;
  h: number;
  pressed: boolean;
  disabled: boolean;
  value: string;
  min: number;
  max: number;
  step: number;
  number: number;
  /** Rows end with U+001E and cells with U+001F. Absent while it is unchanged. */
  table?: string;
}

type Program = "app" | "worker" | "tools";

/** Filled in by the build. `size` counts unpacked bytes. */
declare const PROGRAMS: Record<Program, { url: string; size: number }>;

/** The HTML around the page's script, percent-encoded. Filled in by the build. */
declare const PAGE: { before: string; after: string };

/** The source of a worker's script, filled in by the build. */
declare const WORKER_SCRIPT: string;

interface Navigator {
  deviceMemory?: number;
}
