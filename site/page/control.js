// The element that stands for one host.Control.

import { send } from "./link.js";
import { endsPress } from "./pointer.js";
import { DataTable } from "./table.js";

export class ControlView {
  /** Holds the element, and a figure's table. */
  box = document.createElement("div");
  /** @type {DataTable | undefined} */
  #table;
  /** Whether the user has typed something that is not yet committed. */
  #edited = false;

  /** @param {Control} control */
  constructor(control) {
    this.control = control;
    this.element = this.#create();
    this.element.dataset.control = control.id;
    this.box.className = `control ${control.role}`;
    this.box.append(this.element);
  }

  /** @param {Control} control */
  update(control) {
    this.control = control;
    const { element } = this;
    const { role, label, value } = control;
    this.box.style.cssText = `left:${control.x}px;top:${control.y}px;width:${control.w}px;height:${control.h}px`;

    if (element instanceof HTMLInputElement || role === "picture") {
      this.#set("aria-label", label);
    }
    if (role === "slider") {
      this.#set("min", control.min);
      this.#set("max", control.max);
      this.#set("step", control.step || "any");
      this.#set("aria-valuetext", value || undefined);
    } else if (role === "picture") {
      this.#set("aria-description", value || undefined);
    } else if (role !== "textbox") {
      const text = value ? `${label}: ${value}` : label;
      if (element.textContent !== text) element.textContent = text;
    }
    this.#showValue();
    if (role === "toggle") this.#set("aria-pressed", control.pressed);
    // Unlike "disabled", this keeps the focus on a button that has just run out of steps.
    if (role !== "label") this.#set("aria-disabled", control.disabled || undefined);

    if (control.table) this.#table ??= new DataTable(this.box);
    this.#table?.update(label, control.table);
  }

  /** @returns {HTMLElement} */
  #create() {
    switch (this.control.role) {
      case "label":
        return document.createElement("p");
      case "picture": {
        const picture = document.createElement("div");
        picture.tabIndex = 0;
        // With this role a screen reader lets the arrow keys through.
        picture.setAttribute("role", "application");
        picture.setAttribute("aria-roledescription", "interactive picture");
        return picture;
      }
      case "slider":
        return this.#slider();
      case "textbox":
        return this.#textBox();
      default: {
        const button = document.createElement("button");
        button.addEventListener("click", (event) => {
          const handledAsPress = endsPress(event);
          if (!handledAsPress && !this.control.disabled) send("activate", this.control.id);
        });
        return button;
      }
    }
  }

  #slider() {
    const input = Object.assign(document.createElement("input"), { type: "range" });
    input.addEventListener("input", () => {
      if (this.control.disabled) this.#showValue();
      else send("input", this.control.id, input.value, true);
    });
    return input;
  }

  #textBox() {
    const input = Object.assign(document.createElement("input"), {
      type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: false, enterKeyHint: "done",
    });
    const commit = () => {
      if (!this.#edited) return;
      this.#edited = false;
      send("input", this.control.id, input.value, true);
    };
    input.addEventListener("input", () => {
      this.#edited = true;
      send("input", this.control.id, input.value, false);
    });
    input.addEventListener("keydown", ({ key, isComposing }) => {
      if (key === "Enter" && !isComposing) commit();
      if (key !== "Escape") return;
      this.#edited = false;
      this.#showValue();
    });
    input.addEventListener("focus", () => input.select());
    input.addEventListener("blur", () => {
      commit();
      this.#showValue();
    });
    return input;
  }

  #showValue() {
    const { element, control } = this;
    if (!(element instanceof HTMLInputElement) || this.#edited) return;
    const text = control.role === "slider" ? String(control.number) : control.value;
    if (element.value !== text) element.value = text;
    element.readOnly = control.role === "textbox" && control.disabled;
  }

  /**
   * Screen readers speak again when an attribute is written, changed or not.
   * @param {string} name
   * @param {string | number | boolean | undefined} value
   */
  #set(name, value) {
    if (value === undefined) this.element.removeAttribute(name);
    else if (this.element.getAttribute(name) !== String(value)) this.element.setAttribute(name, String(value));
  }
}
