// Weights to and from files, and the NEC-2 deck.

import { openDialog } from "../dialog.js";
import { button, make } from "../dom.js";
import { save } from "../save.js";
import { say } from "../words.js";
import { ImportDialog } from "./import-dialog.js";

/** @import { Lab } from "../lab.js" */

/**
 * The buttons for the Array view.
 * @param {Lab} lab
 */
export function weightFiles(lab) {
  const dialog = new ImportDialog(lab);
  const exporters = ["csv", "nec"].map((format) => {
    const words = `ui.export.${format}`;
    const run = () => {
      const result = make("div", { role: "status" });
      openDialog(say(words), result);
      save(lab, result, "array", format);
    };
    return button("", run, { class: "small", "data-export": format, "data-text": words });
  });
  const importer = button("", () => dialog.open(), {
    class: "small",
    id: "import",
    "data-text": "ui.import",
  });
  return make("div", { class: "buttons" }, importer, ...exporters);
}
