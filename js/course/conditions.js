// The table of a design exercise's conditions, such as "directivity ≥ 10 dBi".

import { make } from "../ui/dom.js";
import { worded } from "../ui/words.js";

/** @import { ConditionRow } from "../bridge/python.d.ts" */

/**
 * Create a table of what each condition needs, and what the design achieves.
 * @param {ConditionRow[]} conditions
 * @param {{ showsAchieved?: boolean }} [options] whether to include the column of achieved values,
 *   which a blank worksheet omits
 */
export function conditionsTable(conditions, { showsAchieved = true } = {}) {
  const columns = showsAchieved ? ["condition", "needed", "achieved"] : ["condition", "needed"];
  const headings = columns.map((column) => worded("th", `ui.course.${column}`));
  const rows = conditions.map(({ name, needed, achieved, met }) => {
    const row = make("tr", {}, make("th", { scope: "row" }, name), make("td", {}, needed));
    if (showsAchieved) row.append(make("td", { "data-met": `${met}` }, achieved));
    return row;
  });
  const head = make("thead", {}, make("tr", {}, ...headings));
  return make("table", { class: "conditions" }, head, make("tbody", {}, ...rows));
}
