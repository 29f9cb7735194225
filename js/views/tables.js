// Tables and buttons from a scene. They are updated in place, so that focus stays where it is.

import { make, mirror, setText } from "../dom.js";

/** @import { Lab } from "../lab.js" */
/** @import { Action, Button, Cell, Table } from "../types.d.ts" */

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
 * A cell that can be typed in. Text that is being typed, or was refused, is left as it is.
 * @param {Lab} lab
 * @param {HTMLElement} element
 * @param {string} text
 * @param {Action} action
 * @param {string} label
 */
function showInput(lab, element, text, action, label) {
  const key = `${action.key}`;
  if (element.firstElementChild?.id !== key) {
    const attributes = { type: "text", id: key, "aria-describedby": `why-${key}` };
    const input = make("input", { ...attributes, autocomplete: "off" });
    input.oninput = () => input.setAttribute("data-typed", "");
    input.onchange = () => {
      input.removeAttribute("data-typed");
      input.removeAttribute("aria-invalid");
      lab.act({ ...action, text: input.value });
    };
    element.replaceChildren(input, make("small", { id: `why-${key}`, role: "alert" }));
  }
  const [input, why] = /** @type {[HTMLInputElement, Element]} */ ([...element.children]);
  input.setAttribute("aria-label", label);
  const declined = lab.shown?.declined;
  if (declined?.key === key) {
    input.setAttribute("aria-invalid", "true");
    setText(why, declined.text);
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
  const { action, label } = typeof cell === "string" ? {} : cell;
  const kind = typeof cell === "string" ? "text" : label ? "input" : action ? "button" : "number";
  if (element.className !== kind) element.replaceChildren();
  element.className = kind;
  if (typeof cell === "string") setText(element, cell);
  else if (action && label) showInput(lab, element, cell.text, action, label);
  else if (action) showButtons(lab, element, [{ text: cell.text, action }]);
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
