// Tables and buttons from a scene. They are updated in place, so that focus stays where it is.

import { make, setOrRemoveAttribute, setText, syncChildren } from "../dom.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Button, Cell, Entry, Table } from "../../bridge/python.d.ts" */

/**
 * Fill `parent` with a scene's buttons, each of which sends its action to the lab.
 * @param {Lab} lab
 * @param {Element} parent
 * @param {Button[]} buttons
 */
export function showButtons(lab, parent, buttons) {
  const create = () => make("button", { type: "button", class: "small" });
  syncChildren(parent, buttons, create, (element, { text, action }) => {
    setText(element, text);
    element.onclick = () => lab.act({ ...action });
  });
}

/**
 * A cell that can be typed in. Text that is being typed, or was rejected, is left as it is.
 * @param {Lab} lab
 * @param {HTMLElement} element
 * @param {Entry} cell
 */
function showInput(lab, element, { text, label, entry }) {
  const key = `${entry.key}`;
  if (element.firstElementChild?.id !== key) {
    const attributes = { type: "text", id: key, "aria-describedby": `why-${key}` };
    const input = make("input", { ...attributes, autocomplete: "off" });
    input.oninput = () => input.setAttribute("data-typed", "");
    input.onchange = () => {
      input.removeAttribute("data-typed");
      input.removeAttribute("aria-invalid");
      lab.act({ ...entry, text: input.value });
    };
    element.replaceChildren(input, make("small", { id: `why-${key}`, role: "alert" }));
  }
  const [input, why] = /** @type {[HTMLInputElement, Element]} */ ([...element.children]);
  input.setAttribute("aria-label", label);
  const rejection = lab.shown?.rejectedCells[key];
  if (rejection) {
    input.setAttribute("aria-invalid", "true");
    setText(why, rejection);
  }
  if (input.matches("[data-typed], [aria-invalid]") || lab.pending(key)) return;
  input.value = text;
  setText(why, "");
}

/**
 * @param {Lab} lab
 * @param {HTMLElement} element
 * @param {Cell} cell
 */
function showCell(lab, element, cell) {
  const parts = typeof cell === "string" ? null : cell;
  const kind = !parts
    ? "text"
    : "entry" in parts
      ? "input"
      : "action" in parts
        ? "button"
        : "number";
  if (element.className !== kind) element.replaceChildren();
  element.className = kind;
  if (typeof cell === "string") setText(element, cell);
  else if ("entry" in cell) showInput(lab, element, cell);
  else if ("action" in cell) showButtons(lab, element, [cell]);
  else setText(element, cell.text);
}

/**
 * Fill `parent` with a scene's tables, reusing the elements that are already there.
 * @param {Lab} lab
 * @param {Element} parent
 * @param {Table[]} tables
 */
export function showTables(lab, parent, tables) {
  /** @type {(cell: Cell, index: number) => HTMLElement} */
  const newCell = (_, index) => (index ? make("td") : make("th", { scope: "row" }));
  const create = () => {
    const head = make("thead", {}, make("tr"));
    const table = make("table", {}, make("caption"), head, make("tbody"));
    const scroller = make("div", { class: "scroller", role: "group", tabindex: "0" }, table);
    return make("div", {}, scroller, make("div", { class: "buttons" }));
  };
  syncChildren(parent, tables, create, (holder, { title, columns, rows, buttons = [], cards }) => {
    const [scroller, foot] = holder.children;
    const [caption, head, body] = scroller.children[0].children;
    scroller.setAttribute("aria-label", title);
    scroller.classList.toggle("cards", Boolean(cards));
    setText(caption, title);
    syncChildren(
      head.children[0],
      columns.filter(Boolean),
      () => make("th", { scope: "col" }),
      setText,
    );
    /** @type {(row: Element, cells: Cell[]) => void} */
    const fill = (row, cells) => {
      syncChildren(row, cells, newCell, (td, cell) => showCell(lab, td, cell));
      // A card has no row of headings, so the style sheet writes each heading beside its number.
      for (const [index, td] of [...row.children].entries()) {
        setOrRemoveAttribute(td, "data-heading", cards ? columns[index] : undefined);
      }
    };
    syncChildren(body, rows, () => make("tr"), fill);
    showButtons(lab, foot, buttons);
  });
}
