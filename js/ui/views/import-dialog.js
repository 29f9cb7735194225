// Import a table of weights, of positions or of the student's own pattern.
// Python says how it reads the table, and the student can correct that.

import { closeDialog, openDialog } from "../dialog.js";
import { button, make, show } from "../dom.js";
import { fileChooser } from "../saving/files.js";
import { describeFailure } from "../shell/status.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Preview } from "../../bridge/python.d.ts" */

const FILE_TYPES = ".csv,.tsv,.txt,.dat,.md,.xlsx,text/*";
const ZIP_IN_BASE64 = "UEsD"; // how a zip file begins. An Excel workbook is one

/** The keys of the dialog's words, for each subject that a table can have. */
const WORDS = {
  weights: { title: "ui.import", help: "ui.import.help", result: "ui.import.result" },
  pattern: { title: "ui.compare.import", help: "ui.import.pattern", result: "ui.import.point" },
};

/** Previews a pasted or chosen table, and applies it to the link. */
export class ImportDialog {
  #source = { text: "", file: "" };
  /** What the student has said that each column is. @type {string[] | null} */
  #columns = null;
  /** And whether to take its positions. @type {boolean | null} */
  #placing = null;
  #pasted = make("textarea", { spellcheck: "false" });
  #swap = make("input", { type: "checkbox", id: "swap" });
  #reverse = make("input", { type: "checkbox", id: "reverse" });
  #place = make("input", { type: "checkbox", id: "place" });
  #unit = make("select", { id: "unit" });
  #choices = make("div", { class: "buttons", hidden: "" });
  #table = make("div", { id: "preview", class: "scroller", role: "group", tabindex: "0" });
  #verdict = make("div", { role: "status" });
  /** The answer to the newest question. @type {Promise<Preview | undefined>} */
  #latest = Promise.resolve(undefined);

  /**
   * @param {Lab} lab
   * @param {keyof typeof WORDS} subject what the table should hold
   */
  constructor(lab, subject) {
    this.lab = lab;
    this.subject = subject;
    this.#pasted.addEventListener("input", () => {
      this.#take({ text: this.#pasted.value.slice(0, BOOT.largestFile + 1), file: "" });
    });
    this.#reverse.onchange = this.#unit.onchange = () => this.#ask();
    this.#swap.onchange = this.#place.onchange = ({ target }) => {
      if (target === this.#place) this.#placing = this.#place.checked;
      this.#columns = null;
      this.#ask();
    };
  }

  open() {
    const file = fileChooser(FILE_TYPES, (file) => this.#take({ text: "", file }));
    this.#pasted.oninput = () => {
      file.value = ""; // the pasted table replaces the file, whose name must then go
    };
    this.#table.setAttribute("aria-label", say("ui.import.preview"));
    this.#choices.replaceChildren(
      make("label", { class: "tick" }, this.#reverse, say("ui.import.reverse")),
      make("label", { class: "tick" }, this.#place, say("ui.import.place")),
      make("label", { class: "tick" }, this.#swap, say("ui.import.swap")),
      make("label", { class: "tick" }, say("ui.import.unit"), this.#unit),
    );
    openDialog(
      say(WORDS[this.subject].title),
      make("p", {}, say(WORDS[this.subject].help)),
      make("label", {}, say("ui.import.file"), file),
      make("label", {}, say("ui.import.paste"), this.#pasted),
      this.#table,
      this.#choices,
      this.#verdict,
      button(say("ui.import.apply"), () => this.#apply(), { id: "paste", class: "primary" }),
    );
    this.#take({ text: this.#pasted.value, file: "" }); // the array may have changed meanwhile
  }

  /** @param {{ text: string, file: string }} source */
  #take(source) {
    this.#source = source;
    this.#columns = null;
    this.#placing = null;
    this.#swap.checked = this.#reverse.checked = false;
    this.#unit.replaceChildren();
    this.#ask();
  }

  #ask() {
    const { text, file } = this.#source;
    const asked = text || file ? this.#request() : Promise.resolve(undefined);
    this.#latest = asked;
    asked.then((preview) => asked === this.#latest && this.#show(preview));
  }

  /** @returns {Promise<Preview>} */
  async #request() {
    const { lab } = this;
    const [swap, reverse, place] = [this.#swap.checked, this.#reverse.checked, this.#placing];
    const [subject, unit] = [this.subject, this.#unit.value || undefined];
    const choices = {
      ...this.#source,
      subject,
      columns: this.#columns,
      swap,
      reverse,
      place,
      unit,
    };
    const packs = choices.file.startsWith(ZIP_IN_BASE64) ? ["workbook"] : [];
    await lab.settled();
    const state = { link: lab.link, lang: document.documentElement.lang };
    const asked = lab.engine.call({ op: "preview", ...choices, ...state }, packs);
    return asked.catch((error) => ({ error: describeFailure(error) }));
  }

  async #apply() {
    const edits = (await this.#latest)?.edits;
    if (!edits) return (this.#table.querySelector("select") ?? this.#pasted).focus();
    this.lab.act({ do: "edit", edits });
    closeDialog();
  }

  /** @param {Preview | undefined} preview */
  #show(preview) {
    const { columns = [], notes = [], error, turns, places, placed, units = [] } = preview ?? {};
    this.#place.checked = this.#placing ?? Boolean(placed);
    const focused = this.#table.contains(document.activeElement) && document.activeElement?.id;
    this.#table.replaceChildren(...(preview && columns.length ? [this.#grid(preview)] : []));
    if (focused) document.getElementById(focused)?.focus();
    show(this.#table, columns.length);
    show(this.#choices, columns.length && this.subject === "weights");
    if (!this.#unit.length) this.#unit.append(...units.map((unit) => new Option(unit)));
    show(/** @type {HTMLElement} */ (this.#unit.parentElement), units.length);
    show(/** @type {HTMLElement} */ (this.#swap.parentElement), turns);
    show(/** @type {HTMLElement} */ (this.#place.parentElement), places);
    this.#verdict.replaceChildren(
      error ? make("p", { class: "notice error" }, error) : make("p", {}, notes.join(" ")),
    );
  }

  /** @param {Preview} preview */
  #grid({ columns = [], rows = [], results = [], placed }) {
    const menus = columns.map(({ meaning, options }, index) => {
      const name = say("ui.import.column", { number: index + 1 });
      const items = Object.entries(options).map(
        ([value, label]) => new Option(label, value, false, value === meaning),
      );
      const menu = make("select", { id: `column-${index + 1}`, "aria-label": name }, ...items);
      menu.addEventListener("change", () => {
        this.#columns = menus.map(({ value }) => value);
        this.#ask();
      });
      return menu;
    });
    const heading = (/** @type {(Node | string)[]} */ ...parts) =>
      make("th", { scope: "col" }, ...parts);
    const resultKey = placed ? "ui.import.position" : WORDS[this.subject].result;
    const head = make("tr", {}, heading(say(resultKey)));
    head.append(...menus.map((menu, i) => heading(make("div", {}, columns[i].heading), menu)));
    const body = rows.map((texts, i) => {
      const cells = texts.map((text) => make("td", {}, text));
      return make("tr", {}, make("th", { scope: "row" }, results[i] ?? "–"), ...cells);
    });
    return make("table", {}, make("thead", {}, head), make("tbody", {}, ...body));
  }
}
