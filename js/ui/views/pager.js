// Places a view's pictures and tables. Where they do not all fit, it divides them into pages.

import { button, find, make, setOrRemoveAttribute, setText, show } from "../dom.js";
import { say } from "../words.js";

/** @import { Placement } from "../../bridge/python.d.ts" */
/**
 * A picture or a table.
 * @typedef {Placement & { element: HTMLElement, title: string }} Part
 */

const SHARED_WIDTH = 600; // pixels. In a narrower space, each part has a page of its own

/** Lays out one page of the open view, and has the buttons that turn to the others. */
export class Pager {
  #view = find("#view");
  #count = make("span", { "aria-live": "polite" });
  #nextTitle = make("span");
  #nextButton = button("", () => this.#turnTo(this.#page + 1), { "data-turn": "next" });
  #page = 0;
  #width = 0;
  /** @type {Part[]} */
  #parts = [];

  constructor() {
    const attributes = { "data-turn": "previous", "data-label": "ui.part.previous" };
    const backButton = button("", () => this.#turnTo(this.#page - 1), attributes);
    this.#nextButton.append(this.#nextTitle);
    this.element = make("div", { id: "pager" }, backButton, this.#count, this.#nextButton);
    new ResizeObserver(([{ contentRect }]) => {
      this.#width = contentRect.width || this.#width;
      requestAnimationFrame(() => this.#turnTo(this.#page));
    }).observe(this.#view);
  }

  /**
   * Lay out the parts of the open view.
   * @param {Part[]} parts
   * @param {boolean} isNewView whether to start again from the first page
   */
  show(parts, isNewView) {
    this.#parts = parts;
    this.#width ||= this.#view.clientWidth;
    this.#turnTo(isNewView ? 0 : this.#page);
  }

  /** Group the parts into pages. With no tab open, the style sheet places all the drawings. */
  #pages() {
    const { open: openView, enlarged } = find("#stage").dataset;
    if (!openView) return [this.#parts];
    const numbers = [...new Set(this.#parts.map(({ page = 0 }) => page))].sort((a, b) => a - b);
    const pages = numbers.map((number) => this.#parts.filter(({ page = 0 }) => page === number));
    const canShare = this.#width >= SHARED_WIDTH && !enlarged;
    return canShare ? pages : pages.flat().map((part) => [part]);
  }

  /** @param {number} index of the page. It wraps round at either end */
  #turnTo(index) {
    const pages = this.#pages();
    const openView = find("#stage").dataset.open;
    show(this.element, pages.length > 1);
    this.#page = pages.length ? (index + pages.length) % pages.length : 0;
    const shown = pages[this.#page] ?? [];
    for (const part of this.#parts) show(part.element, shown.includes(part));
    this.#place(shown, Boolean(openView));

    // The page's hook is on the first picture or table, or on the notes if there is neither.
    for (const other of document.querySelectorAll("[data-view]"))
      setOrRemoveAttribute(other, "data-view");
    const first = shown[0]?.element ?? find("#notes");
    setOrRemoveAttribute(first.querySelector("canvas, .scroller") ?? first, "data-view", openView);
    if (pages.length < 2) return;
    setText(this.#count, `${this.#page + 1}/${pages.length}`);
    const [{ title }] = pages[(this.#page + 1) % pages.length];
    setText(this.#nextTitle, title);
    this.#nextButton.setAttribute("aria-label", `${say("ui.part.next")}: ${title}`);
  }

  /**
   * Give each part its cell in the view's grid: a column of its own, or half of the one before.
   * @param {Part[]} parts
   * @param {boolean} isOwnGrid false to leave the grid to the style sheet
   */
  #place(parts, isOwnGrid) {
    /** @type {Part[][]} */
    const columns = [];
    for (const part of parts) {
      const previous = columns.at(-1);
      if (part.under && previous) previous.push(part);
      else columns.push([part]);
    }
    const track = (/** @type {Part | undefined} */ part) => `minmax(0, ${part?.share ?? 1}fr)`;
    const lower = columns.find((column) => column.length > 1)?.[1];
    const widths = columns.length > 1 ? columns.map(([top]) => track(top)) : [track(undefined)];
    const template = `${track(undefined)} ${track(lower)} / ${widths.join(" ")}`;
    this.#view.style.gridTemplate = isOwnGrid ? template : "";
    for (const [index, column] of columns.entries()) {
      for (const [row, { element }] of column.entries()) {
        const area = `${row + 1} / ${index + 1} / span ${column.length > 1 ? 1 : 2}`;
        element.style.gridArea = isOwnGrid ? area : "";
      }
    }
  }
}
