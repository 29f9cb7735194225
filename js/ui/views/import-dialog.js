// Import a table of weights. Python says how it reads the table; the student can correct that.

import { closeDialog, openDialog } from "../dialog.js";
import { button, make, show } from "../dom.js";
import { chooser } from "../saving/files.js";
import { describe } from "../shell/status.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Preview } from "../../bridge/python.d.ts" */

/** Previews a pasted or chosen table of weights, and applies it to the design. */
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
  #choices = make("div", { class: "buttons", hidden: "" });
  #table = make("div", { id: "preview", class: "scroller", role: "group", tabindex: "0" });
  #verdict = make("div", { role: "status" });
  /** The answer to the newest question. @type {Promise<Preview | undefined>} */
  #latest = Promise.resolve(undefined);

  /** @param {Lab} lab */
  constructor(lab) {
    this.lab = lab;
    this.#pasted.addEventListener("input", () => {
      this.#take({ text: this.#pasted.value.slice(0, BOOT.largestFile + 1), file: "" });
    });
    this.#reverse.addEventListener("change", () => this.#ask());
    this.#swap.onchange = this.#place.onchange = ({ target }) => {
      if (target === this.#place) this.#placing = this.#place.checked;
      this.#columns = null;
      this.#ask();
    };
  }

  open() {
    const file = chooser(".csv,.tsv,.txt,.dat,text/*", (file) => this.#take({ text: "", file }));
    this.#table.setAttribute("aria-label", say("ui.import.preview"));
    this.#choices.replaceChildren(
      make("label", { class: "tick" }, this.#reverse, say("ui.import.reverse")),
      make("label", { class: "tick" }, this.#place, say("ui.import.place")),
      make("label", { class: "tick" }, this.#swap, say("ui.import.swap")),
    );
    openDialog(
      say("ui.import"),
      make("p", {}, say("ui.import.help")),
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
    const choices = { ...this.#source, columns: this.#columns, swap, reverse, place };
    await lab.settled();
    const state = { link: lab.link, lang: document.documentElement.lang };
    const asked = lab.engine.call({ op: "preview", ...choices, ...state });
    return asked.catch((error) => ({ error: describe(error) }));
  }

  async #apply() {
    const edits = (await this.#latest)?.edits;
    if (!edits) return (this.#table.querySelector("select") ?? this.#pasted).focus();
    this.lab.act({ do: "edit", edits });
    closeDialog();
  }

  /** @param {Preview | undefined} preview */
  #show(preview) {
    const { columns = [], notes = [], error, turns, places, placed } = preview ?? {};
    this.#place.checked = this.#placing ?? Boolean(placed);
    const focused = this.#table.contains(document.activeElement) && document.activeElement?.id;
    this.#table.replaceChildren(...(preview && columns.length ? [this.#grid(preview)] : []));
    if (focused) document.getElementById(focused)?.focus();
    show(this.#table, columns.length);
    show(this.#choices, columns.length);
    show(/** @type {HTMLElement} */ (this.#swap.parentElement), turns);
    show(/** @type {HTMLElement} */ (this.#place.parentElement), places);
    this.#verdict.replaceChildren(
      error ? make("p", { class: "notice error" }, error) : make("p", {}, notes.join(" ")),
    );
  }

  /** @param {Preview} preview */
  #grid({ columns = [], rows = [], results = [] }) {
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
    const head = make("tr", {}, heading(say("ui.import.result")));
    head.append(...menus.map((menu, i) => heading(make("div", {}, columns[i].heading), menu)));
    const body = rows.map((texts, i) => {
      const cells = texts.map((text) => make("td", {}, text));
      return make("tr", {}, make("th", { scope: "row" }, results[i] ?? "–"), ...cells);
    });
    return make("table", {}, make("thead", {}, head), make("tbody", {}, ...body));
  }
}
