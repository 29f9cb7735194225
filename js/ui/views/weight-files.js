// The Array tab's buttons, which import and export the elements' weights (amplitudes and phases).
// One of the exports is a NEC-2 deck: an input file for the NEC-2 antenna simulator.

import { openDialog } from "../dialog.js";
import { make } from "../dom.js";
import { saveFile } from "../saving/save.js";
import { say, smallButton } from "../words.js";
import { ImportDialog } from "./import-dialog.js";

/** @import { Lab } from "../../bridge/lab.js" */

/**
 * Create a button that saves the array as a file, and shows the progress in a dialog.
 * @param {Lab} lab holds the design to save
 * @param {"csv" | "nec"} format
 */
function exportButton(lab, format) {
  const labelKey = `ui.export.${format}`;
  const exportArray = () => {
    const status = make("div", { role: "status" });
    openDialog(say(labelKey), status);
    saveFile(lab, status, "array", format);
  };
  return smallButton(labelKey, exportArray, { "data-export": format });
}

/**
 * Create the row of buttons that import weights, and export them as CSV or as a NEC-2 deck.
 * @param {Lab} lab holds the design that they read and change
 */
export function weightFileButtons(lab) {
  const dialog = new ImportDialog(lab, "weights");
  const importButton = smallButton("ui.import", () => dialog.open(), { id: "import" });
  const exportButtons = [exportButton(lab, "csv"), exportButton(lab, "nec")];
  return make("div", { class: "buttons" }, importButton, ...exportButtons);
}
