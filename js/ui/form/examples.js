// The Examples menu.

import { find, make } from "../dom.js";
import { worded } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */

/**
 * Fill the Examples menu, and load the example that the student chooses.
 * @param {Lab} lab
 */
export function bindExamples(lab) {
  const menu = /** @type {HTMLSelectElement} */ (find("#examples"));
  menu.append(worded("option", "ui.examples", { value: "", disabled: "", selected: "" }));
  for (const name of BOOT.examples) {
    const label = `example.${name.split(".")[0]}`;
    const group =
      menu.querySelector(`[data-label="${label}"]`) ??
      menu.appendChild(make("optgroup", { "data-label": label }));
    group.append(make("option", { value: name, "data-text": `example.${name}` }));
  }
  menu.addEventListener("change", () => lab.act({ do: "example", name: menu.value }));
  lab.watch(({ example }) => {
    if (menu.value !== example) menu.value = example;
  });
}
