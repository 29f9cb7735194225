// Weights to and from files, and the NEC-2 deck.

import { closeDialog, openDialog } from "../dialog.js";
import { button, make } from "../dom.js";
import { chooser } from "../files.js";
import { save } from "../save.js";
import { say } from "../words.js";

/** @import { Lab } from "../lab.js" */

/**
 * The buttons for the Array view.
 * @param {Lab} lab
 */
export function weightFiles(lab) {
  const file = chooser(".csv,.tsv,.txt,text/*", (file) => load({ file }));
  const pasted = make("textarea", { spellcheck: "false" });
  const verdict = make("div", { role: "alert" });
  let waiting = false;

  /** @param {object} source */
  function load(source) {
    waiting = true;
    lab.act({ do: "import", key: "import", ...source });
  }
  lab.watch(({ declined }) => {
    if (!waiting || lab.pending("import")) return;
    waiting = false;
    if (declined) verdict.replaceChildren(make("p", { class: "notice error" }, declined.text));
    /** @type {HTMLDialogElement} */ else closeDialog();
  });

  function openImport() {
    verdict.replaceChildren();
    const apply = () => load({ text: pasted.value.slice(0, BOOT.largestFile + 1) });
    openDialog(
      say("ui.import"),
      make("p", {}, say("ui.import.help")),
      make("label", {}, say("ui.import.file"), file),
      make("label", {}, say("ui.import.paste"), pasted),
      button(say("ui.import.apply"), apply, { id: "paste" }),
      verdict,
    );
  }

  const exporters = ["csv", "nec"].map((format) => {
    const words = `ui.export.${format}`;
    const run = () => {
      const result = make("div", { role: "status" });
      openDialog(say(words), result);
      save(lab, result, "array", format);
    };
    return button("", run, { class: "small", "data-export": format, "data-text": words });
  });
  const importer = button("", openImport, {
    class: "small",
    id: "import",
    "data-text": "ui.import",
  });
  return make("div", { class: "buttons" }, importer, ...exporters);
}
