// Shows the tables and the buttons that Python describes for the open tab. Their elements are
// updated in place, so that the keyboard's focus stays where it is.
//
// A table's cell holds text, a number, a button or an entry. An entry is a cell that the student
// can type in. Each button or entry comes with an action, which the lab sends to Python.
// `lab.shown` is the reply from Python that is on screen.
//
// `syncChildren(parent, items, create, update)` gives a parent one child for each item. It calls
// `create` only if a child is missing, and then calls `update` on every child.

import { make, setOrRemoveAttribute, setText, syncChildren } from "../dom.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Button, Cell, Entry, SetWeight, Table } from "../../bridge/python.d.ts" */

/**
 * Fill `parent` with buttons, each of which sends its action to the lab.
 * @param {Lab} lab
 * @param {Element} parent
 * @param {Button[]} buttons
 */
export function showButtons(lab, parent, buttons) {
  const createButton = () => make("button", { type: "button", class: "small" });
  syncChildren(parent, buttons, createButton, (element, { text, action }) => {
    setText(element, text);
    // When Python replies, the lab removes the answered action objects from its queue. If two
    // clicks shared one object, the reply to the first would remove both. So each sends a copy.
    element.onclick = () => lab.act({ ...action });
  });
}

/**
 * Create an entry's text box, and the place for a message if its value is rejected.
 * The box has the attribute `data-typed` while it holds text that has not yet been sent.
 * @param {Lab} lab
 * @param {string} key identifies the entry
 * @param {SetWeight} action the action to send, with the typed text
 */
function createEntry(lab, key, action) {
  const errorMessage = make("small", { id: `why-${key}`, role: "alert" });
  const attributes = { type: "text", id: key, "aria-describedby": errorMessage.id };
  const input = make("input", { ...attributes, autocomplete: "off" });
  input.oninput = () => input.setAttribute("data-typed", "");
  input.onchange = () => {
    input.removeAttribute("data-typed");
    input.removeAttribute("aria-invalid");
    lab.act({ ...action, text: input.value });
  };
  return [input, errorMessage];
}

/**
 * Show an entry in a cell's element, with the reason if Python has rejected its value.
 * @param {Lab} lab
 * @param {HTMLElement} element
 * @param {Entry} cell
 */
function showEntry(lab, element, { text, label, entry: action }) {
  const key = `${action.key}`;
  const holdsThisEntry = element.firstElementChild?.id === key;
  if (!holdsThisEntry) element.replaceChildren(...createEntry(lab, key, action));
  const [input, errorMessage] = /** @type {[HTMLInputElement, Element]} */ ([...element.children]);
  input.setAttribute("aria-label", label);
  const rejection = lab.shown?.rejectedCells[key];
  if (rejection) {
    input.setAttribute("aria-invalid", "true");
    setText(errorMessage, rejection);
  }
  // The student's own text stays while it is unsent, rejected, or waiting for Python's reply.
  const keepsStudentText = input.matches("[data-typed], [aria-invalid]") || lab.isPending(key);
  if (keepsStudentText) return;
  input.value = text;
  setText(errorMessage, "");
}

/**
 * Return the CSS class that says which kind of content a cell holds.
 * @param {Cell} cell
 */
function classOfCell(cell) {
  if (typeof cell === "string") return "text";
  if ("entry" in cell) return "input";
  if ("action" in cell) return "button";
  return "number";
}

/**
 * Show a cell of any kind in its element. The element is emptied first if it held another kind.
 * @param {Lab} lab
 * @param {HTMLElement} element
 * @param {Cell} cell
 */
function showCell(lab, element, cell) {
  const className = classOfCell(cell);
  if (element.className !== className) element.replaceChildren();
  element.className = className;
  if (typeof cell === "string") setText(element, cell);
  else if ("entry" in cell) showEntry(lab, element, cell);
  else if ("action" in cell) showButtons(lab, element, [cell]);
  else setText(element, cell.text);
}

/**
 * Create an empty element for a cell. The first cell of a row is that row's heading.
 * @param {Cell} _cell
 * @param {number} columnIndex
 */
function createCell(_cell, columnIndex) {
  return columnIndex === 0 ? make("th", { scope: "row" }) : make("td");
}

/**
 * Show the cells of one of a table's rows.
 * @param {Lab} lab
 * @param {Element} row
 * @param {Cell[]} cells
 * @param {Table} table
 */
function showRow(lab, row, cells, { columns: headings, cards: isShownAsCards }) {
  syncChildren(row, cells, createCell, (element, cell) => showCell(lab, element, cell));
  // A table can show each row as a separate box, called a card, to suit a narrow space. Cards have
  // no headings above them, so the style sheet writes each column's heading beside its cell.
  for (const [index, element] of [...row.children].entries()) {
    setOrRemoveAttribute(element, "data-heading", isShownAsCards ? headings[index] : undefined);
  }
}

/** Create a container with an empty table that can scroll, and a row for buttons under it. */
function createTableContainer() {
  const head = make("thead", {}, make("tr"));
  const table = make("table", {}, make("caption"), head, make("tbody"));
  const scroller = make("div", { class: "scroller", role: "group", tabindex: "0" }, table);
  return make("div", {}, scroller, make("div", { class: "buttons" }));
}

/**
 * Show one table, and its buttons, in a container that `createTableContainer` has made.
 * @param {Lab} lab
 * @param {Element} container
 * @param {Table} table
 */
function showTable(lab, container, table) {
  const [scroller, buttonRow] = container.children;
  const [tableElement] = scroller.children;
  const [caption, head, body] = tableElement.children;
  const [headingRow] = head.children;
  scroller.setAttribute("aria-label", table.title);
  scroller.classList.toggle("cards", Boolean(table.cards));
  setText(caption, table.title);
  // A column at the end that holds only buttons has "" as its heading, and gets no heading cell.
  const headings = table.columns.filter((heading) => heading !== "");
  syncChildren(headingRow, headings, () => make("th", { scope: "col" }), setText);
  const createRow = () => make("tr");
  syncChildren(body, table.rows, createRow, (row, cells) => showRow(lab, row, cells, table));
  showButtons(lab, buttonRow, table.buttons ?? []);
}

/**
 * Fill `parent` with tables, reusing the elements that are already there.
 * @param {Lab} lab
 * @param {Element} parent
 * @param {Table[]} tables
 */
export function showTables(lab, parent, tables) {
  syncChildren(parent, tables, createTableContainer, (container, table) => {
    showTable(lab, container, table);
  });
}
