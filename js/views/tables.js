// Tables and buttons from a scene. They are updated in place, so that focus stays where it is.

import { make, setText } from "../dom.js";

/** @import { Lab } from "../lab.js" */
/** @import { Button, Cell, Table } from "../types.d.ts" */

/**
 * Give a parent one child for each item.
 * @template T
 * @template {Element} E
 * @param {Element} parent
 * @param {T[]} items
 * @param {(item: T, index: number) => E} create
 * @param {(child: E, item: T) => void} update
 */
export function mirror(parent, items, create, update) {
  while (parent.children.length > items.length) parent.lastElementChild?.remove();
  for (const [index, item] of items.entries()) {
    const child = parent.children[index] ?? parent.appendChild(create(item, index));
    update(/** @type {E} */ (child), item);
  }
}

/**
 * @param {Lab} lab
 * @param {Element} parent
 * @param {Button[]} buttons
 */
export function showButtons(lab, parent, buttons) {
  mirror(
    parent,
    buttons,
    () => make("button", { type: "button", class: "small" }),
    (element, { text, action }) => {
      setText(element, text);
      element.onclick = () => lab.act({ ...action });
    },
  );
}

/**
 * @param {Lab} lab
 * @param {HTMLElement} element
 * @param {Cell} cell
 */
function showCell(lab, element, cell) {
  const kind = typeof cell === "string" ? "text" : cell.action ? "button" : "number";
  if (element.className !== kind) element.replaceChildren();
  element.className = kind;
  if (typeof cell === "string") setText(element, cell);
  else if (cell.action) showButtons(lab, element, [{ text: cell.text, action: cell.action }]);
  else setText(element, cell.text);
}

/**
 * @param {Lab} lab
 * @param {Element} parent
 * @param {Table[]} tables
 */
export function showTables(lab, parent, tables) {
  const create = () => {
    const head = make("thead", {}, make("tr"));
    const table = make("table", {}, make("caption"), head, make("tbody"));
    const scroller = make("div", { class: "scroller", role: "group", tabindex: "0" }, table);
    return make("div", {}, scroller, make("div", { class: "buttons" }));
  };
  mirror(parent, tables, create, (holder, { title, columns, rows, buttons = [] }) => {
    const [scroller, foot] = holder.children;
    const [caption, head, body] = scroller.children[0].children;
    scroller.setAttribute("aria-label", title);
    setText(caption, title);
    mirror(head.children[0], columns.filter(Boolean), () => make("th", { scope: "col" }), setText);
    mirror(
      body,
      rows,
      () => make("tr"),
      (row, cells) =>
        mirror(
          row,
          cells,
          (_, index) => (index ? make("td") : make("th", { scope: "row" })),
          (element, cell) => showCell(lab, element, cell),
        ),
    );
    showButtons(lab, foot, buttons);
  });
}
