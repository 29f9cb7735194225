// Shows Python's messages about the design, in the line under the pictures.
//
// The lab sends the student's actions to Python, and hands each of Python's replies to its
// watchers. A reply has a list of notices. A notice is a warning, unless it is `quiet`, in which
// case it is only information. A notice or an error may have a remedy: a button that changes the
// settings to remove its cause.

import { button, find, make, rebuild, setText, show } from "../dom.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Message } from "../../bridge/python.d.ts" */

/**
 * Return the CSS classes that show a message as information, as a warning or as an error.
 * @param {Message} message
 */
function classesOf({ quiet, code }) {
  if (quiet) return "quiet";
  return code === "error" ? "notice error" : "notice";
}

/**
 * Create the line for one notice or error, with a button for its remedy if it has one.
 * @param {Lab} lab
 * @param {Message} message
 */
export function messageLine(lab, message) {
  const { code, text, remedy, edits, listedOnly } = message;
  const line = make(
    "p",
    { class: classesOf(message), "data-notice": code },
    make("span", {}, text),
  );
  line.classList.toggle("listed-only", listedOnly); // hidden until the student opens the list
  if (remedy) line.append(button(remedy, () => lab.act({ do: "edit", edits })));
  return line;
}

/**
 * Show the most important notice under the pictures, with a button that lists all the notices.
 *
 * All the notices are put into the page, with the warnings first. While the list is closed, the
 * style sheet cuts it off after one line, so that only the first notice is seen.
 * @param {Lab} lab
 */
export function bindNotices(lab) {
  const list = find("#notices");
  const listButton = find("#all-notices");

  /** Open or close the full list. The style sheet follows the button's `aria-expanded`. */
  function toggleList() {
    const isOpen = listButton.getAttribute("aria-expanded") === "true";
    const shouldOpen = !isOpen && !listButton.hidden;
    listButton.setAttribute("aria-expanded", `${shouldOpen}`);
  }

  listButton.addEventListener("click", toggleList);
  // #line is the strip that holds the notices. A long notice is cut short there, so a click on its
  // text opens the list too.
  find("#line").addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) toggleList();
  });
  lab.watch(({ notices, ok: isInputAccepted }) => {
    show(listButton, notices.length || !isInputAccepted);
    const count = notices.length > 1 ? `${notices.length}` : "";
    setText(listButton, count);
    listButton.setAttribute("aria-label", `${say("ui.notices")} ${count}`);
    if (listButton.hidden) listButton.setAttribute("aria-expanded", "false");
    const warningsFirst = [...notices].sort((a, b) => Number(a.quiet) - Number(b.quiet));
    rebuild(list, notices, () => warningsFirst.map((notice) => messageLine(lab, notice)));
  });
}
