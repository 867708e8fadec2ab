// How this frame stands in the deck around it. A frame of the deck's own origin
// looks for itself. Any other, which includes every frame opened from disk, is told
// by the script in Share's markup (render/internal/snippet/reveal.html), which
// must measure the same things.

/** @type {Place | undefined} */
let reported;

/** @param {() => void} listener */
export function onPlaceReported(listener) {
  addEventListener("message", ({ data, source }) => {
    if (source !== window.parent || !data?.rsrlabPlace) return;
    reported = data.rsrlabPlace;
    listener();
  });
}

/** @returns {Place | undefined} nothing in a page of another origin that does not report */
export function currentPlace() {
  const frame = /** @type {HTMLIFrameElement | null} */ (window.frameElement);
  if (!frame) return reported;
  const styledAway = frame.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) === false;
  return {
    shown: !styledAway && !frame.closest(".reveal.paused, .reveal.overview section:not(.present)"),
    scale: frame.getBoundingClientRect().width / frame.offsetWidth,
    clicks: frame.closest("section")?.querySelectorAll(".rsrlab-stop.visible").length ?? 0,
    printing: frame.closest(".pdf-page") !== null,
    source: frame.src,
  };
}

const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
let sourceChecked = navigation?.type !== "reload";

/**
 * When a deck is reloaded, Firefox reloads each frame's old address, even if the
 * lecturer has edited its src since. This goes to the new one.
 */
export function followEditedSource() {
  const source = sourceChecked ? undefined : currentPlace()?.source;
  if (!source) return;
  sourceChecked = true;
  const wanted = new URL(source, location.href);
  const sameSite = wanted.protocol === location.protocol && wanted.host === location.host;
  if (sameSite && wanted.href !== location.href) location.replace(wanted);
}
