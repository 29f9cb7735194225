// Messages, each with its remedy as a button.

import { button, find, make, rebuild, setText, show } from "../dom.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Message } from "../../bridge/python.d.ts" */

/**
 * Create the line for one notice or error, with a button for its remedy if it has one.
 * @param {Lab} lab
 * @param {Message} message
 */
export function messageLine(lab, { code, text, remedy, edits, quiet, listedOnly }) {
  const kind = quiet ? "quiet" : code === "error" ? "notice error" : "notice";
  const line = make("p", { class: kind, "data-notice": code }, make("span", {}, text));
  line.classList.toggle("listed-only", listedOnly);
  if (remedy) line.append(button(remedy, () => lab.act({ do: "edit", edits })));
  return line;
}

/**
 * Show the most important notice at the foot of the stage, with a button that lists them all.
 * @param {Lab} lab
 */
export function bindNotices(lab) {
  const [list, listButton] = [find("#notices"), find("#all-notices")];
  const toggleList = () => {
    const isOpen = listButton.getAttribute("aria-expanded") === "true";
    listButton.setAttribute("aria-expanded", `${!isOpen && !listButton.hidden}`);
  };
  listButton.addEventListener("click", toggleList);
  // A notice may be cut short, so a click on its text opens the list too.
  find("#line").addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) toggleList();
  });
  lab.watch(({ notices, ok }) => {
    show(listButton, notices.length || !ok);
    const count = notices.length > 1 ? `${notices.length}` : "";
    setText(listButton, count);
    listButton.setAttribute("aria-label", `${say("ui.notices")} ${count}`);
    if (listButton.hidden) listButton.setAttribute("aria-expanded", "false");
    const warningsFirst = [...notices].sort((a, b) => Number(a.quiet) - Number(b.quiet));
    rebuild(list, notices, () => warningsFirst.map((notice) => messageLine(lab, notice)));
  });
}
