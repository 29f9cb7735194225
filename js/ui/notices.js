// Messages, each with its remedy as a button.

import { button, find, make, rebuild } from "./dom.js";

/** @import { Lab } from "../bridge/lab.js" */
/** @import { Message } from "../bridge/python.d.ts" */

/**
 * @param {Lab} lab
 * @param {Message} message
 */
export function messageLine(lab, { code, text, remedy, edits, quiet }) {
  const kind = quiet ? "quiet" : code === "error" ? "notice error" : "notice";
  const line = make("p", { class: kind, "data-notice": code }, make("span", {}, text));
  if (remedy) line.append(button(remedy, () => lab.act({ do: "edit", edits })));
  return line;
}

/** @param {Lab} lab */
export function bindNotices(lab) {
  const list = find("#notices");
  lab.watch(({ notices }) => {
    rebuild(list, notices, () => notices.map((notice) => messageLine(lab, notice)));
  });
}
