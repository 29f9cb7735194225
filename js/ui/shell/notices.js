// Messages, each with its remedy as a button.

import { button, find, make, rebuild, setText, show } from "../dom.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Message } from "../../bridge/python.d.ts" */

/**
 * Create the line for one notice or error, with a button for its remedy if it has one.
 * @param {Lab} lab
 * @param {Message} message
 */
export function messageLine(lab, { code, text, remedy, edits, quiet }) {
  const kind = quiet ? "quiet" : code === "error" ? "notice error" : "notice";
  const line = make("p", { class: kind, "data-notice": code }, make("span", {}, text));
  if (remedy) line.append(button(remedy, () => lab.act({ do: "edit", edits })));
  return line;
}

/**
 * List each reply's notices under the plots, and let the student expand the list.
 * @param {Lab} lab
 */
export function bindNotices(lab) {
  const [list, all] = [find("#notices"), find("#all-notices")];
  find("#line").addEventListener("click", ({ target }) => {
    const isRemedy = target !== all && target instanceof HTMLButtonElement;
    if (!isRemedy && !all.hidden)
      all.setAttribute("aria-expanded", `${all.matches("[aria-expanded=false]")}`);
  });
  lab.watch(({ notices, ok }) => {
    show(all, notices.length || !ok);
    setText(all, notices.length > 1 ? `${notices.length} ▴` : "▴");
    if (all.hidden) all.setAttribute("aria-expanded", "false");
    const ranked = [...notices].sort((a, b) => Number(a.quiet) - Number(b.quiet));
    rebuild(list, notices, () => ranked.map((notice) => messageLine(lab, notice)));
  });
}
