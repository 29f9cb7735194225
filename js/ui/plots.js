// Element × Array factor = Total: the three polar plots and the measurements under them.

import { Board } from "../paint/board.js";
import { picture, tileOf } from "../paint/picture.js";
import { button, find, make, mirror, setText } from "./dom.js";
import { bindPointer } from "./pointer.js";
import { openSave } from "./save.js";
import { bindSteering } from "./steering.js";
import { say } from "./words.js";

/** @import { Lab } from "../bridge/lab.js" */
/** @import { Reading } from "../bridge/python.d.ts" */

/**
 * @param {Lab} lab
 * @param {string} what a plot's name, or "all"
 * @param {Record<string, string>} words
 */
function saveButton(lab, what, words) {
  const save = () => {
    const { plots = [], caption = "" } = lab.shown ?? {};
    const chosen = plots.filter(({ plot }) => what === "all" || what === plot);
    if (!chosen.length) return;
    const title = what === "all" ? say("ui.plots") : chosen[0].title;
    openSave(lab, { what, title, picture: () => picture(chosen.map(tileOf), caption) });
  };
  return button("", save, { class: "small", "data-save": what, ...words });
}

/**
 * @param {HTMLElement} list
 * @param {HTMLElement} notes
 * @param {Reading[]} readings
 * @param {string} hook the attribute that names each value
 */
function showReadings(list, notes, readings, hook) {
  const create = (/** @type {Reading} */ { key }) =>
    make("div", {}, make("dt"), make("dd", { [hook]: key }));
  mirror(list, readings, create, (item, { label, name, value, text, note }) => {
    const [term, figure] = item.children;
    setText(term, label);
    setText(figure, text);
    item.setAttribute("title", note ? `${name}: ${note}` : name);
    figure.setAttribute("data-value", `${value}`);
  });
  setText(notes, [...new Set(readings.map(({ note }) => note).filter(Boolean))].join(" · "));
}

/** @param {Lab} lab */
export function bindPlots(lab) {
  const section = find("#plots");
  const plots = BOOT.plots.map((plot) => {
    const name = `plot.${plot}`;
    const board = new Board({ "data-plot": plot, tabindex: "0", "aria-label": say(name) });
    board.canvas.setAttribute("aria-describedby", "plot-keys");
    const plane = make("span", { class: "plane" });
    const readout = make("output", { class: "readout" });
    const cover = { class: "enlarge", "data-label": "ui.enlarge", "data-name": name };
    const enlarge = button("", () => section.setAttribute("data-large", plot), cover);
    const heading = make("figcaption", {}, make("h2", { "data-text": name }), plane, readout);
    section.append(make("figure", { "data-of": plot }, heading, board.canvas, enlarge));

    const [list, notes] = [make("dl"), make("p", { class: "quiet" })];
    const words = { "data-text": "ui.save", "data-label": "ui.save.title", "data-name": name };
    const saves = [saveButton(lab, plot, words)];
    if (plot === "total") saves.push(saveButton(lab, "all", { "data-text": "ui.save.all" }));
    const foot = make("div", { class: "foot" }, notes, ...saves);
    find("#readings").append(make("div", { "data-of": plot }, list, foot));
    return { board, plane, readout, list, notes, hook: plot === "total" ? "metric" : "measure" };
  });
  const refreshReadouts = bindPointer(lab, plots);
  for (const { board } of plots) bindSteering(lab, board);

  lab.watch((reply) => {
    reply.plots?.forEach((panel, index) => {
      const { board, plane, list, notes, hook } = plots[index];
      board.show(panel);
      setText(plane, panel.subtitle);
      showReadings(list, notes, panel.readings ?? [], `data-${hook}`);
    });
    const approximate = reply.notices.some(({ code }) => code === "not-a-product");
    section.classList.toggle("approximate", approximate);
    refreshReadouts();
  });
}
