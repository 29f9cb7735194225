// Lists a polar plot's readings: its measurements, such as the beamwidth. The student selects a
// reading by pointing at it, focusing it or tapping it. The plot then shows where it is measured.
//
// A board is a canvas that paints a panel, which is Python's description of one picture. A polar
// panel's `y` axis is the level, from the centre (`low`) to the outer ring (`high`).
// A frame converts an angle and a level to pixels.
//
// Outside scripts are tests or demonstrations that drive the page. They find a reading by its key,
// as in [data-metric=hpbw_deg], and take its unrounded number from the attribute `data-value`.

import { make, setOrRemoveAttribute, setText, show, syncChildren } from "../dom.js";

/** @import { Reading } from "../../bridge/python.d.ts" */
/** @import { Board } from "../../paint/board.js" */
/** @import { Frame, Pen } from "../../paint/pen.js" */

/** One of the dash patterns in `BOOT`, a global that the build writes into the page's script. */
const GUIDE_DASHES = BOOT.dashes[1];

/**
 * Make an item of the list show a reading.
 * @param {HTMLElement} item
 * @param {Reading} reading
 */
function updateItem(item, reading) {
  const [term, value] = item.children;
  const [name, symbol] = term.children;
  show(item, reading.shown);
  setText(name, reading.name);
  setText(symbol, reading.label);
  setText(value, reading.text);
  // In a lesson, the style sheet shows what the value was before the student's change.
  setOrRemoveAttribute(value, "data-before", reading.before);
  value.setAttribute("data-value", `${reading.value}`);
}

/** Lists one plot's readings, and marks the selected reading on the plot. */
export class Readings {
  #list = make("dl");
  #notes = make("p", { class: "quiet" });
  /** The key of the selected reading, or "" if there is none. */
  #selectedKey = "";
  #board;
  #onSelect;
  /**
   * The attribute that holds each reading's key. Only the total pattern's plot uses `data-metric`,
   * so that a selector such as [data-metric=hpbw_deg] matches just one element in the page.
   */
  #keyAttribute;

  /**
   * @param {string} plotName "element", "array_factor" or "total"
   * @param {Board} board
   * @param {() => void} onSelect called when a reading is selected or deselected
   */
  constructor(plotName, board, onSelect) {
    this.#board = board;
    this.#onSelect = onSelect;
    this.#keyAttribute = plotName === "total" ? "data-metric" : "data-measure";
    this.element = make("div", { class: "readings", "data-of": plotName }, this.#list, this.#notes);
    board.overlays.push((pen, frame) => this.#paintGuides(pen, frame));
  }

  /** The reading that the student has selected, if any. */
  get selected() {
    return this.#board.panel?.readings?.find(({ key }) => key === this.#selectedKey);
  }

  /**
   * List the readings. Those that a lesson hides stay in the page, for outside scripts to read.
   * @param {Reading[]} readings
   */
  show(readings) {
    syncChildren(this.#list, readings, ({ key }) => this.#createItem(key), updateItem);
    const withNotes = readings.filter(({ note, shown }) => note && shown);
    const distinctNotes = new Set(withNotes.map(({ note }) => note));
    setText(this.#notes, [...distinctNotes].join(" · "));
    if (this.#selectedKey) this.#board.paint();
  }

  /**
   * Paint dashed guides for the selected reading: a circle at the level where it is measured, and a
   * line from the centre at each angle that it is measured between.
   * @param {Pen} pen
   * @param {Frame} frame
   */
  #paintGuides({ context, colour }, { toPixel }) {
    const reading = this.selected;
    if (!reading || !this.#board.panel) return;
    const levelAxis = this.#board.panel.y;
    const [centreX, centreY] = toPixel(0, levelAxis.low);
    context.beginPath();
    if (reading.ring !== null) {
      const [ringX, ringY] = toPixel(0, reading.ring);
      const radius = Math.hypot(ringX - centreX, ringY - centreY);
      context.arc(centreX, centreY, radius, 0, 2 * Math.PI);
    }
    for (const angle of reading.rays) {
      context.moveTo(centreX, centreY);
      context.lineTo(...toPixel(angle, levelAxis.high));
    }
    context.strokeStyle = colour("ink");
    context.lineWidth = 1.5;
    context.setLineDash(GUIDE_DASHES);
    context.stroke();
    context.setLineDash([]);
  }

  /**
   * Select a reading, and repaint the plot with its guides.
   * @param {string} key the reading's key, or "" to select none
   */
  #select(key) {
    this.#selectedKey = key;
    this.#board.paint();
    this.#onSelect();
  }

  /**
   * Create an empty item of the list, which selects its reading when it is pointed at or focused.
   * @param {string} key
   */
  #createItem(key) {
    // #readout is the line under the plots, which explains the selected reading.
    const attributes = { [this.#keyAttribute]: key, tabindex: "0", "aria-describedby": "readout" };
    const value = make("dd", attributes);
    // The style sheet shows the full name where there is room for it, and otherwise the symbol.
    const term = make("dt", {}, make("span", { class: "name" }), make("span", { class: "symbol" }));
    const item = make("div", { "data-key": key }, term, value);
    item.onpointerenter = value.onfocus = () => this.#select(key);
    item.onclick = () => value.focus({ preventScroll: true });
    item.onpointerleave = ({ pointerType }) => {
      // A finger leaves as soon as it is lifted, but a tapped reading should stay selected.
      if (pointerType !== "touch") this.#select("");
    };
    value.addEventListener("blur", () => {
      if (this.#selectedKey === key) this.#select("");
    });
    value.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.#select("");
    });
    return item;
  }
}
