// A view shows one or two of its pictures and tables at a time, so that each is large enough.

import { button, find, make, mark, setText, show } from "../dom.js";
import { say } from "../words.js";

/** @typedef {{ element: HTMLElement, title: string, wide: boolean }} Part */

const PAIRED = 600; // pixels of width in which two parts fit
const ANNOTATED = 900; // and the notes beside them too

/** Divides a view's pictures and tables into pages, and has the buttons that turn them. */
export class Pager {
  #count = make("span", { "aria-live": "polite" });
  #next = make("span");
  #on = button("", () => this.#turn(this.#page + 1), { "data-turn": "next" });
  #page = 0;
  #width = 0;
  /** @type {Part[]} */
  #parts = [];
  /** @type {Part | undefined} */
  #notes;

  constructor() {
    const words = { "data-turn": "previous", "data-label": "ui.part.previous" };
    const back = button("", () => this.#turn(this.#page - 1), words);
    this.#on.append(this.#next);
    this.element = make("div", { id: "pager" }, back, this.#count, this.#on);
    new ResizeObserver(([{ contentRect }]) => {
      this.#width = contentRect.width || this.#width;
      requestAnimationFrame(() => this.#turn(this.#page));
    }).observe(find("#view"));
  }

  /**
   * @param {Part[]} parts
   * @param {Part | undefined} notes
   * @param {boolean} fresh whether they are another view's
   */
  show(parts, notes, fresh) {
    [this.#parts, this.#notes] = [parts, notes];
    this.#width ||= find("#view").clientWidth;
    this.#turn(fresh ? 0 : this.#page);
  }

  /** The notes are beside every page where there is room, and otherwise on a last one. */
  get #pages() {
    const width = find("#stage").dataset.enlarged ? 0 : this.#width; // enlarged, each is alone
    /** @type {Part[][]} */
    const pages = [];
    for (const part of this.#parts) {
      const last = pages.at(-1);
      const fits = width >= PAIRED && last?.length === 1 && !last[0].wide && !part.wide;
      if (fits) last.push(part);
      else pages.push([part]);
    }
    const notes = this.#notes;
    if (!notes) return pages;
    const beside = width >= ANNOTATED && pages.length;
    return beside ? pages.map((page) => [...page, notes]) : [...pages, [notes]];
  }

  /** @param {number} page */
  #turn(page) {
    const pages = this.#pages;
    if (!pages.length) return;
    this.#page = (page + pages.length) % pages.length;
    for (const part of pages.flat()) show(part.element, pages[this.#page].includes(part));
    const [{ element: first }] = pages[this.#page];
    const view = find("#stage").dataset.open;
    for (const other of document.querySelectorAll("[data-view]")) mark(other, "data-view");
    mark(first.querySelector("canvas, .scroller") ?? first, "data-view", view);
    show(this.element, pages.length > 1);
    setText(this.#count, `${this.#page + 1}/${pages.length}`);
    const [{ title }] = pages[(this.#page + 1) % pages.length];
    setText(this.#next, title);
    this.#on.setAttribute("aria-label", `${say("ui.part.next")}: ${title}`);
  }
}
