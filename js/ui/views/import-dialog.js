// The dialog that imports a table. Its subject is either "weights" or "pattern". A table of weights
// gives each element's amplitude and phase, its position, or both. A table of a pattern gives a
// level at each angle, such as the student's own measurements, to compare with the lab's pattern.
//
// The student pastes a table or chooses a file. Python answers with a `Preview`, which says how it
// reads the table, and the student can correct that. A preview also holds the edits to the settings
// that would import the table. The lab holds those settings as a link, and sends edits to Python.
// `BOOT` is a global that the build writes into the page's script.

import { closeDialog, openDialog } from "../dialog.js";
import { button, make, show } from "../dom.js";
import { fileChooser } from "../saving/files.js";
import { describeFailure } from "../shell/status.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Preview, PreviewColumn } from "../../bridge/python.d.ts" */
/**
 * The table to import. At most one of the two fields is filled.
 * @typedef {object} Source
 * @property {string} text a pasted table
 * @property {string} file a chosen file, in base64
 */

const FILE_TYPES = ".csv,.tsv,.txt,.dat,.md,.xlsx,text/*";
const ZIP_IN_BASE64 = "UEsD"; // how every zip file begins, and so every Excel workbook

/** The catalogue keys of the dialog's texts, for each subject that a table can have. */
const TEXT_KEYS = {
  weights: { title: "ui.import", help: "ui.import.help", result: "ui.import.result" },
  pattern: { title: "ui.compare.import", help: "ui.import.pattern", result: "ui.import.point" },
};

/**
 * Show or hide a control, together with the label that contains it.
 * @param {HTMLElement} control
 * @param {unknown} shown
 */
function showWithLabel(control, shown) {
  show(/** @type {HTMLElement} */ (control.parentElement), shown);
}

/**
 * Create the menu in which the student says what a column means, such as amplitude or phase.
 * @param {PreviewColumn} column
 * @param {number} index
 */
function columnMenu({ meaning, options }, index) {
  const number = index + 1;
  const items = Object.entries(options).map(([value, label]) => {
    const isSelected = value === meaning;
    return new Option(label, value, false, isSelected);
  });
  const label = say("ui.import.column", { number });
  return make("select", { id: `column-${number}`, "aria-label": label }, ...items);
}

/** Previews a pasted or chosen table, and imports it when the student agrees. */
export class ImportDialog {
  #lab;
  #subject;
  /** @type {Source} */
  #source = { text: "", file: "" };
  /**
   * What the student says that each column means. While it is null, Python decides.
   * @type {string[] | null}
   */
  #columnMeanings = null;
  /**
   * Whether the student wants the elements' positions too. While it is null, Python decides.
   * @type {boolean | null}
   */
  #wantsPositions = null;
  /** The preview that was asked for last. @type {Promise<Preview | undefined>} */
  #latestPreview = Promise.resolve(undefined);

  #pasteBox = make("textarea", { spellcheck: "false" });
  #transposeCheckbox = make("input", { type: "checkbox", id: "swap" });
  #negatePhasesCheckbox = make("input", { type: "checkbox", id: "reverse" });
  #positionsCheckbox = make("input", { type: "checkbox", id: "place" });
  /** Chooses the unit of any positions and lengths for which the table gives no unit. */
  #unitMenu = make("select", { id: "unit" });
  #optionsRow = make("div", { class: "buttons", hidden: "" });
  #previewArea = make("div", { id: "preview", class: "scroller", role: "group", tabindex: "0" });
  #status = make("div", { role: "status" });

  /**
   * @param {Lab} lab
   * @param {keyof typeof TEXT_KEYS} subject what the table should hold
   */
  constructor(lab, subject) {
    this.#lab = lab;
    this.#subject = subject;
    this.#pasteBox.addEventListener("input", () => {
      // One character past the limit is enough for Python to reject a table that is too long.
      this.#setSource({ text: this.#pasteBox.value.slice(0, BOOT.largestFile + 1), file: "" });
    });
    this.#negatePhasesCheckbox.onchange = () => this.#refreshPreview();
    this.#unitMenu.onchange = () => this.#refreshPreview();
    this.#transposeCheckbox.onchange = () => this.#rereadColumns();
    this.#positionsCheckbox.onchange = () => {
      this.#wantsPositions = this.#positionsCheckbox.checked;
      this.#rereadColumns();
    };
  }

  /** Open the dialog. It still holds any table that was pasted the last time. */
  open() {
    const fileInput = fileChooser(FILE_TYPES, (file) => this.#setSource({ text: "", file }));
    this.#pasteBox.oninput = () => {
      fileInput.value = ""; // the pasted table replaces the file, so the file's name is cleared
    };
    this.#previewArea.setAttribute("aria-label", say("ui.import.preview"));
    this.#optionsRow.replaceChildren(
      make("label", { class: "tick" }, this.#negatePhasesCheckbox, say("ui.import.reverse")),
      make("label", { class: "tick" }, this.#positionsCheckbox, say("ui.import.place")),
      make("label", { class: "tick" }, this.#transposeCheckbox, say("ui.import.swap")),
      make("label", { class: "tick" }, say("ui.import.unit"), this.#unitMenu),
    );
    openDialog(
      say(TEXT_KEYS[this.#subject].title),
      make("p", {}, say(TEXT_KEYS[this.#subject].help)),
      make("label", {}, say("ui.import.file"), fileInput),
      make("label", {}, say("ui.import.paste"), this.#pasteBox),
      this.#previewArea,
      this.#optionsRow,
      this.#status,
      button(say("ui.import.apply"), () => this.#importTable(), { id: "paste", class: "primary" }),
    );
    // The array may have changed while the dialog was closed, so the table is read again.
    this.#setSource({ text: this.#pasteBox.value, file: "" });
  }

  /**
   * Preview a new table, and forget the student's corrections to the previous table.
   * @param {Source} source
   */
  #setSource(source) {
    this.#source = source;
    this.#columnMeanings = null;
    this.#wantsPositions = null;
    this.#transposeCheckbox.checked = false;
    this.#negatePhasesCheckbox.checked = false;
    this.#unitMenu.replaceChildren();
    this.#refreshPreview();
  }

  /** Let Python decide again what each column means, after an option that affects this. */
  #rereadColumns() {
    this.#columnMeanings = null;
    this.#refreshPreview();
  }

  /** Ask for a new preview, and show it unless a newer one has been asked for meanwhile. */
  async #refreshPreview() {
    const hasTable = this.#source.text || this.#source.file;
    const pendingPreview = hasTable ? this.#requestPreview() : Promise.resolve(undefined);
    this.#latestPreview = pendingPreview;
    const preview = await pendingPreview;
    if (pendingPreview === this.#latestPreview) this.#showPreview(preview);
  }

  /**
   * Send the table and the student's corrections to Python. A failure becomes a preview's error.
   * @returns {Promise<Preview>}
   */
  async #requestPreview() {
    const table = {
      ...this.#source,
      subject: this.#subject,
      columns: this.#columnMeanings,
      swap: this.#transposeCheckbox.checked,
      reverse: this.#negatePhasesCheckbox.checked,
      place: this.#wantsPositions,
      unit: this.#unitMenu.value || undefined,
    };
    // The Python modules that read Excel workbooks are loaded only when they are needed.
    const extraPacks = table.file.startsWith(ZIP_IN_BASE64) ? ["workbook"] : [];
    await this.#lab.whenSettled(); // the table must be read for the student's latest array
    const { link, engine } = this.#lab;
    return engine
      .call({ op: "preview", ...table, link, lang: document.documentElement.lang }, extraPacks)
      .catch((error) => ({ error: describeFailure(error) }));
  }

  /**
   * Import the table and close the dialog. If the table cannot be used, stay open, and move the
   * keyboard's focus to where the student can correct it.
   */
  async #importTable() {
    const preview = await this.#latestPreview;
    if (preview?.edits) {
      this.#lab.act({ do: "edit", edits: preview.edits });
      closeDialog();
    } else {
      const firstColumnMenu = this.#previewArea.querySelector("select");
      (firstColumnMenu ?? this.#pasteBox).focus();
    }
  }

  /**
   * Show how Python reads the table, the options that apply to it, and Python's notes or error.
   * @param {Preview} [preview] absent if there is no table
   */
  #showPreview(preview = {}) {
    const { columns = [], notes = [], error } = preview;
    // The column menus are replaced, so the focus has to be given back to the one that had it.
    const focused = document.activeElement;
    const focusedId = this.#previewArea.contains(focused) ? focused?.id : undefined;
    if (columns.length) this.#previewArea.replaceChildren(this.#createTable(preview));
    else this.#previewArea.replaceChildren();
    if (focusedId) document.getElementById(focusedId)?.focus();
    show(this.#previewArea, columns.length);
    this.#showOptions(preview);
    this.#status.replaceChildren(
      error ? make("p", { class: "notice error" }, error) : make("p", {}, notes.join(" ")),
    );
  }

  /**
   * Show only those options that apply to the table.
   * @param {Preview} preview
   */
  #showOptions(preview) {
    const { columns = [], units = [] } = preview;
    const { turns: canTranspose, places: mayHavePositions, placed: takesPositions } = preview;
    show(this.#optionsRow, columns.length && this.#subject === "weights");
    this.#positionsCheckbox.checked = this.#wantsPositions ?? Boolean(takesPositions);
    // The menu is filled once for each table, so that it keeps the student's choice.
    if (!this.#unitMenu.length) this.#unitMenu.append(...units.map((unit) => new Option(unit)));
    showWithLabel(this.#unitMenu, units.length);
    showWithLabel(this.#transposeCheckbox, canTranspose);
    showWithLabel(this.#positionsCheckbox, mayHavePositions);
  }

  /**
   * Create the preview's table. Each column has a menu of meanings, and each row begins with the
   * result that Python reads from it.
   * @param {Preview} preview
   */
  #createTable({ columns = [], rows = [], results = [], placed: takesPositions }) {
    const menus = columns.map(columnMenu);
    for (const menu of menus) {
      menu.addEventListener("change", () => {
        this.#columnMeanings = menus.map(({ value }) => value);
        this.#refreshPreview();
      });
    }
    const resultKey = takesPositions ? "ui.import.position" : TEXT_KEYS[this.#subject].result;
    const resultHeading = make("th", { scope: "col" }, say(resultKey));
    const columnHeadings = columns.map(({ heading }, index) =>
      make("th", { scope: "col" }, make("div", {}, heading), menus[index]),
    );
    const headRow = make("tr", {}, resultHeading, ...columnHeadings);
    const bodyRows = rows.map((texts, index) => {
      const cells = texts.map((text) => make("td", {}, text));
      return make("tr", {}, make("th", { scope: "row" }, results[index] ?? "–"), ...cells);
    });
    return make("table", {}, make("thead", {}, headRow), make("tbody", {}, ...bodyRows));
  }
}
