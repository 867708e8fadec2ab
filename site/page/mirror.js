// Lays a real, invisible element over each control on the canvas, so that the
// keyboard, screen readers and a phone's keys work as on any page.

import { ControlView } from "./control.js";
import { framed } from "./deck.js";
import { element, send } from "./link.js";

const surface = element("surface");
const root = element("controls");

/** @type {Map<string, ControlView>} */
const views = new Map();
/** @type {Map<string, HTMLElement>} */
const groups = new Map();

/**
 * @param {Control[]} changed the controls that are new or differ from before
 * @param {string[] | null} order every id in tab order, if that has changed
 */
export function setControls(changed, order) {
  const focused = viewOf(document.activeElement);
  for (const control of changed) {
    let view = views.get(control.id);
    if (view?.control.role !== control.role) {
      view = new ControlView(control);
      views.set(control.id, view);
    }
    view.update(control);
  }
  if (!order) return;

  const listed = new Set(order);
  for (const id of views.keys()) if (!listed.has(id)) views.delete(id);
  arrange(root, grouped(order));
  // Moving an element drops its focus, and so does removing it.
  if (focused && document.activeElement !== focused.element) focus(focused.control.id);
}

/**
 * Wraps each stretch of controls of one group in a named element.
 * @param {string[]} order
 */
function grouped(order) {
  /** @type {Map<string, {name: string, members: HTMLElement[]}>} */
  const stretches = new Map();
  /** @type {{name: string, members: HTMLElement[]} | undefined} */
  let last;
  for (const id of order) {
    const view = /** @type {ControlView} */ (views.get(id));
    const name = view.control.group;
    if (last?.name !== name) {
      last = { name, members: [] };
      const key = stretches.has(name) ? `${name}\n${id}` : name;
      stretches.set(key, last);
    }
    last.members.push(view.box);
  }
  for (const key of groups.keys()) if (!stretches.has(key)) groups.delete(key);
  return [...stretches].map(([key, { name, members }]) => {
    const group = groups.get(key) ?? document.createElement("div");
    groups.set(key, group);
    if (name) {
      // A landmark's name must be unique.
      group.setAttribute("role", key === name ? "region" : "group");
      group.setAttribute("aria-label", name);
    }
    arrange(group, members);
    return group;
  });
}

/**
 * Makes `children` the children of `parent`, and moves none that is in order.
 * @param {HTMLElement} parent
 * @param {HTMLElement[]} children
 */
function arrange(parent, children) {
  /** @type {Set<Element>} */
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  children.forEach((child, i) => {
    if (parent.children[i] !== child) parent.insertBefore(child, parent.children[i] ?? null);
  });
}

/** @param {EventTarget | null} target */
function viewOf(target) {
  return target instanceof HTMLElement ? views.get(target.dataset.control ?? "") : undefined;
}

/**
 * Moves the focus within the page, but never takes it from a page around.
 * @param {string} id
 */
export function focus(id) {
  if (framed && !document.hasFocus()) return;
  (views.get(id)?.element ?? surface).focus({ preventScroll: true });
}

/** @param {string} text */
export function announce(text) {
  // A new element is read out even if it says the same as the last.
  const line = document.createElement("p");
  line.textContent = text;
  element("narration").replaceChildren(line);
}

surface.addEventListener("focusin", ({ target }) => {
  const view = viewOf(target);
  send("focus", view?.control.id ?? "", view?.element.matches(":focus-visible") ?? false);
});

surface.addEventListener("focusout", ({ relatedTarget }) => {
  if (!relatedTarget) send("focus", "", false);
});

// Focus on a control beyond the edge must not scroll the mirror off the canvas.
surface.addEventListener("scroll", () => surface.scrollTo(0, 0));
