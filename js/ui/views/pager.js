// Lays out the pictures and tables of the open view, which is the content of the chosen tab.
// If they do not all fit at once, they are divided into pages.
//
// Python gives each picture or table a `Placement`: the number of its `page`, its `share` of the
// space, and whether it goes `under` the previous one instead of beside it. A share is a
// relative width, or a relative height for a part that goes under another.
//
// The element #stage holds the polar plots and the view. Its `data-open` names the open view, and
// is "" for the first tab, which has only small drawings under the plots. Its `data-enlarged` is
// not "" while the student has enlarged a plot or the view.

import { button, find, make, setOrRemoveAttribute, setText, show } from "../dom.js";
import { say } from "../words.js";

/** @import { Placement } from "../../bridge/python.d.ts" */
/**
 * A picture or a table.
 * @typedef {Placement & { element: HTMLElement, title: string }} Part
 */

/** If the view is narrower than this many pixels, each part has a page of its own. */
const MIN_WIDTH_TO_SHARE_A_PAGE = 600;

/**
 * Divide one page's parts into columns. A part starts a new column unless it goes under another.
 * @param {Part[]} parts
 */
function groupIntoColumns(parts) {
  /** @type {Part[][]} */
  const columns = [];
  for (const part of parts) {
    const lastColumn = columns.at(-1);
    if (part.under && lastColumn) lastColumn.push(part);
    else columns.push([part]);
  }
  return columns;
}

/**
 * Return the CSS size of a row or a column that takes a share of a grid.
 * @param {number} [share]
 */
function trackSize(share = 1) {
  return `minmax(0, ${share}fr)`;
}

/**
 * Return the CSS `grid-template` for some columns of parts. The grid always has two rows.
 * @param {Part[][]} columns
 */
function gridTemplateFor(columns) {
  const lowerPart = columns.find((column) => column.length > 1)?.[1];
  const heights = [trackSize(), trackSize(lowerPart?.share)];
  // A single column takes the whole width, whatever its share.
  const widths = columns.length > 1 ? columns.map(([top]) => trackSize(top.share)) : [trackSize()];
  return `${heights.join(" ")} / ${widths.join(" ")}`;
}

/**
 * Put the view's name in the `data-view` attribute of its first picture or table on screen. This
 * is a documented hook, by which tests and demonstration scripts find the open view. If the view
 * has no picture or table, the attribute goes on the view's notes.
 * @param {Part | undefined} firstPart
 * @param {string | undefined} viewName
 */
function moveViewAttribute(firstPart, viewName) {
  for (const old of document.querySelectorAll("[data-view]")) old.removeAttribute("data-view");
  const container = firstPart?.element ?? find("#notes");
  const content = container.querySelector("canvas, .scroller") ?? container;
  setOrRemoveAttribute(content, "data-view", viewName);
}

/** Lays out one page of the open view, and has the buttons that turn to the other pages. */
export class Pager {
  #view = find("#view");
  #pageCounter = make("span", { "aria-live": "polite" });
  #nextTitle = make("span");
  #nextButton = button("", () => this.#turnTo(this.#pageIndex + 1), { "data-turn": "next" });
  #pageIndex = 0;
  #viewWidth = 0;
  /** @type {Part[]} */
  #parts = [];

  constructor() {
    const attributes = { "data-turn": "previous", "data-label": "ui.part.previous" };
    const backButton = button("", () => this.#turnTo(this.#pageIndex - 1), attributes);
    this.#nextButton.append(this.#nextTitle);
    this.element = make("div", { id: "pager" }, backButton, this.#pageCounter, this.#nextButton);
    new ResizeObserver(([{ contentRect }]) => {
      this.#viewWidth = contentRect.width || this.#viewWidth; // a hidden view has no width
      requestAnimationFrame(() => this.#turnTo(this.#pageIndex));
    }).observe(this.#view);
  }

  /**
   * Lay out the parts of the open view.
   * @param {Part[]} parts
   * @param {boolean} isNewView whether to start again from the first page
   */
  show(parts, isNewView) {
    this.#parts = parts;
    this.#viewWidth ||= this.#view.clientWidth;
    this.#turnTo(isNewView ? 0 : this.#pageIndex);
  }

  /** Divide the parts into pages, and return the parts of each page. */
  #groupIntoPages() {
    const { open: viewName, enlarged } = find("#stage").dataset;
    if (!viewName) return [this.#parts]; // the first tab, which has no name, has only one page
    const pageNumbers = [...new Set(this.#parts.map(({ page = 0 }) => page))];
    pageNumbers.sort((a, b) => a - b);
    const pages = pageNumbers.map((number) =>
      this.#parts.filter(({ page = 0 }) => page === number),
    );
    const canSharePages = this.#viewWidth >= MIN_WIDTH_TO_SHARE_A_PAGE && !enlarged;
    return canSharePages ? pages : pages.flat().map((part) => [part]);
  }

  /**
   * Show the parts of one page, and hide all the others.
   * @param {number} index the page's index, which wraps round at either end
   */
  #turnTo(index) {
    const pages = this.#groupIntoPages();
    const viewName = find("#stage").dataset.open;
    show(this.element, pages.length > 1);
    this.#pageIndex = pages.length ? (index + pages.length) % pages.length : 0;
    const shownParts = pages[this.#pageIndex] ?? [];
    for (const part of this.#parts) show(part.element, shownParts.includes(part));
    if (viewName) this.#placeInGrid(shownParts);
    else this.#clearGrid(shownParts);
    moveViewAttribute(shownParts[0], viewName);
    if (pages.length > 1) this.#labelButtons(pages);
  }

  /**
   * Write the page's number, and name the next page on the button that turns to it.
   * @param {Part[][]} pages
   */
  #labelButtons(pages) {
    setText(this.#pageCounter, `${this.#pageIndex + 1}/${pages.length}`);
    const nextPage = pages[(this.#pageIndex + 1) % pages.length];
    const { title } = nextPage[0];
    setText(this.#nextTitle, title);
    this.#nextButton.setAttribute("aria-label", `${say("ui.part.next")}: ${title}`);
  }

  /**
   * Give each part its area in the view's grid: a whole column, or one of a column's two rows.
   * @param {Part[]} parts
   */
  #placeInGrid(parts) {
    const columns = groupIntoColumns(parts);
    this.#view.style.gridTemplate = gridTemplateFor(columns);
    for (const [columnIndex, column] of columns.entries()) {
      const rowSpan = column.length > 1 ? 1 : 2;
      for (const [rowIndex, { element }] of column.entries()) {
        element.style.gridArea = `${rowIndex + 1} / ${columnIndex + 1} / span ${rowSpan}`;
      }
    }
  }

  /**
   * Leave the layout to the style sheet, which lines up the first tab's drawings with the plots.
   * @param {Part[]} parts
   */
  #clearGrid(parts) {
    this.#view.style.gridTemplate = "";
    for (const { element } of parts) element.style.gridArea = "";
  }
}
