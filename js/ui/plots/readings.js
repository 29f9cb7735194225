// A plot's measurements. One that is pointed at, focused or tapped marks itself on the plot.

import { make, setOrRemoveAttribute, setText, show, syncChildren } from "../dom.js";

/** @import { Reading } from "../../bridge/python.d.ts" */
/** @import { Board } from "../../paint/board.js" */

/** Lists one plot's measurements, and marks the chosen measurement on the plot. */
export class Readings {
  #list = make("dl");
  #notes = make("p", { class: "quiet" });
  /** The key of the one that is being explained. */
  #chosen = "";

  /**
   * @param {string} plot
   * @param {Board} board
   * @param {() => void} changed called when another one, or none, is to be explained
   */
  constructor(plot, board, changed) {
    this.board = board;
    this.changed = changed;
    this.hook = plot === "total" ? "data-metric" : "data-measure";
    this.element = make("div", { class: "readings", "data-of": plot }, this.#list, this.#notes);
    board.overlays.push(({ context, colour }, { toPixel }) => {
      if (!this.selected || !board.panel) return;
      const [{ rays, ring }, { low, high }] = [this.selected, board.panel.y];
      const [x, y] = toPixel(0, low);
      context.beginPath();
      if (ring !== null) {
        const [left, top] = toPixel(0, ring);
        context.arc(x, y, Math.hypot(left - x, top - y), 0, 2 * Math.PI);
      }
      for (const angle of rays) {
        context.moveTo(x, y);
        context.lineTo(...toPixel(angle, high));
      }
      context.strokeStyle = colour("ink");
      context.lineWidth = 1.5;
      context.setLineDash(BOOT.dashes[1]);
      context.stroke();
      context.setLineDash([]);
    });
  }

  /** The measurement that the student is pointing at, if any. */
  get selected() {
    return this.board.panel?.readings?.find(({ key }) => key === this.#chosen);
  }

  /** @param {string} key */
  #choose(key) {
    this.#chosen = key;
    this.board.paint();
    this.changed();
  }

  /** @param {Reading} reading */
  #create({ key }) {
    const value = make("dd", { [this.hook]: key, tabindex: "0", "aria-describedby": "readout" });
    // The style sheet shows the full name where there is room for it, and otherwise the symbol.
    const term = make("dt", {}, make("span", { class: "name" }), make("span", { class: "symbol" }));
    const item = make("div", { "data-key": key }, term, value);
    item.onpointerenter = value.onfocus = () => this.#choose(key);
    item.onclick = () => value.focus({ preventScroll: true });
    item.onpointerleave = ({ pointerType }) => pointerType === "touch" || this.#choose("");
    value.addEventListener("blur", () => this.#chosen === key && this.#choose(""));
    value.addEventListener("keydown", ({ key }) => key === "Escape" && this.#choose(""));
    return item;
  }

  /**
   * Show the measurements. Those that a lesson hides stay in the page, as hooks.
   * @param {Reading[]} readings
   */
  show(readings) {
    const create = (/** @type {Reading} */ reading) => this.#create(reading);
    syncChildren(this.#list, readings, create, (item, reading) => {
      const [term, number] = item.children;
      const [name, symbol] = term.children;
      show(item, reading.shown);
      setText(name, reading.name);
      setText(symbol, reading.label);
      setText(number, reading.text);
      setOrRemoveAttribute(number, "data-before", reading.before);
      number.setAttribute("data-value", `${reading.value}`);
    });
    const withNotes = readings.filter(({ note, shown }) => note && shown);
    const notes = new Set(withNotes.map(({ note }) => note));
    setText(this.#notes, [...notes].join(" · "));
    if (this.#chosen) this.board.paint();
  }
}
