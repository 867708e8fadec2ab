// A figure's data as a table that only screen readers see.

// The numbers change many times a second while runs arrive: faster than anyone
// can listen, and too often to lay out.
const PERIOD_MS = 2000;

export class DataTable {
  #table = document.createElement("table");
  #caption = this.#table.createCaption();
  #body = this.#table.createTBody();
  #text = "";
  #timer = 0;

  /** @param {HTMLElement} parent */
  constructor(parent) {
    const box = document.createElement("div");
    box.className = "unseen";
    box.append(this.#table);
    parent.append(box);
  }

  /**
   * @param {string} title
   * @param {string | undefined} text as in {@link Control.table}
   */
  update(title, text) {
    const caption = `Data: ${title}`;
    if (this.#caption.textContent !== caption) this.#caption.textContent = caption;
    if (text === undefined) return;
    this.#text = text;
    if (!this.#timer) this.#timer = setTimeout(() => this.#fill(), this.#body.rows.length ? PERIOD_MS : 200);
  }

  /** Rewrites cells in place, so that a reader keeps their position. */
  #fill() {
    this.#timer = 0;
    const rows = this.#text.split("\x1e").slice(0, -1);
    this.#table.hidden = rows.length === 0;
    while (this.#body.rows.length > rows.length) this.#body.deleteRow(-1);
    const existing = [...this.#body.rows];
    rows.forEach((line, i) => {
      const row = existing[i] ?? this.#body.appendChild(document.createElement("tr"));
      const cells = line.split("\x1f").slice(0, -1);
      while (row.cells.length > cells.length) row.deleteCell(-1);
      cells.forEach((text, j) => {
        const cell = row.cells[j] ?? row.appendChild(i === 0 ? columnHeader() : document.createElement("td"));
        if (cell.textContent !== text) cell.textContent = text;
      });
    });
  }
}

function columnHeader() {
  return Object.assign(document.createElement("th"), { scope: "col" });
}
