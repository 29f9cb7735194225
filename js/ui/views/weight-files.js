// Weights to and from files, and the NEC-2 deck.

import { openDialog } from "../dialog.js";
import { make } from "../dom.js";
import { saveFile } from "../saving/save.js";
import { say, smallButton } from "../words.js";
import { ImportDialog } from "./import-dialog.js";

/** @import { Lab } from "../../bridge/lab.js" */

/**
 * Create the Array view's buttons, which import weights and export them as CSV or a NEC-2 deck.
 * @param {Lab} lab
 */
export function weightFileButtons(lab) {
  const dialog = new ImportDialog(lab, "weights");
  const exporters = ["csv", "nec"].map((format) => {
    const words = `ui.export.${format}`;
    const run = () => {
      const result = make("div", { role: "status" });
      openDialog(say(words), result);
      saveFile(lab, result, "array", format);
    };
    return smallButton(words, run, { "data-export": format });
  });
  const importer = smallButton("ui.import", () => dialog.open(), { id: "import" });
  return make("div", { class: "buttons" }, importer, ...exporters);
}
