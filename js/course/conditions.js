// Needed against achieved, for each condition of a design task.

import { make } from "../ui/dom.js";
import { worded } from "../ui/words.js";

/** @import { ConditionRow } from "../bridge/python.d.ts" */

/**
 * @param {ConditionRow[]} rows
 * @param {boolean} [judged] false leaves out what is achieved, as on a worksheet
 */
export function conditionsTable(rows, judged = true) {
  const heads = ["condition", "needed", ...(judged ? ["achieved"] : [])];
  const head = make("tr", {}, ...heads.map((key) => worded("th", `ui.course.${key}`)));
  const body = rows.map(({ name, needed, achieved, met }) => {
    const row = make("tr", {}, make("th", { scope: "row" }, name), make("td", {}, needed));
    if (judged) row.append(make("td", { "data-met": `${met}` }, achieved));
    return row;
  });
  return make(
    "table",
    { class: "conditions" },
    make("thead", {}, head),
    make("tbody", {}, ...body),
  );
}
