// The Examples menu, which offers ready-made designs.
//
// The lab sends the student's actions to Python, and hands each of Python's replies to its
// watchers. `BOOT` is a global that the build writes into the page's script.
//
// `data-text` and `data-label` hold the key of a translated text. The page fills in that text, in
// the student's language, as an option's content or as a group's label.

import { find, make } from "../dom.js";
import { worded } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */

/**
 * Return the menu's group for an example, and create the group if the menu does not have it yet.
 * @param {HTMLSelectElement} menu
 * @param {string} exampleName such as "built.yagi-6", where the part before the dot names the group
 */
function groupFor(menu, exampleName) {
  const labelKey = `example.${exampleName.split(".")[0]}`;
  const existingGroup = menu.querySelector(`[data-label="${labelKey}"]`);
  return existingGroup ?? menu.appendChild(make("optgroup", { "data-label": labelKey }));
}

/**
 * Fill the Examples menu, and load the example that the student chooses.
 * @param {Lab} lab
 */
export function bindExamples(lab) {
  const menu = /** @type {HTMLSelectElement} */ (find("#examples"));
  // The first option is the menu's title, and cannot be chosen.
  menu.append(worded("option", "ui.examples", { value: "", disabled: "", selected: "" }));
  for (const name of BOOT.examples) {
    groupFor(menu, name).append(make("option", { value: name, "data-text": `example.${name}` }));
  }
  menu.addEventListener("change", () => lab.act({ do: "example", name: menu.value }));
  // A reply names the example that the design matches. If it names none, the menu shows its title.
  lab.watch((reply) => {
    if (menu.value !== reply.example) menu.value = reply.example;
  });
}
