// Element × Array factor = Total: the three polar plots, and the line under them.

import { Board } from "../../paint/board.js";
import { button, find, make, setText } from "../dom.js";
import { enlarger } from "../shell/enlarge.js";
import { say } from "../words.js";
import { bindPointer } from "./pointer.js";
import { Readings } from "./readings.js";
import { bindSteering } from "./steering.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Direction } from "./direction.js" */

const FRAME = 17; // ms

/**
 * Build the three polar plots with their measurements, and redraw them with each reply.
 * @param {Lab} lab
 * @param {Direction} direction
 */
export function bindPlots(lab, direction) {
  const [section, readout] = [find("#plots"), find("#readout")];
  const plots = BOOT.plots.map((plot, which) => {
    const name = `plot.${plot}`;
    const board = new Board({ "data-plot": plot, tabindex: "0", "aria-label": say(name) });
    board.canvas.setAttribute("aria-describedby", "plot-keys");
    bindPointer(direction, board, which);
    bindSteering(lab, board);
    const readings = new Readings(plot, board, refreshReadout);
    // Where there is room for one plot's measurements only, pressing another plot takes it.
    const words = { class: "choose", "data-label": "ui.choose", "data-name": name };
    const choose = button("", () => section.setAttribute("data-large", plot), words);
    const heading = make("figcaption", {}, make("h2", { "data-text": name }));
    const parts = [heading, board.canvas, choose, enlarger(plot, name)];
    readout.before(make("figure", { "data-of": plot }, ...parts), readings.element);
    return { board, readings };
  });

  /** It explains a measurement, or gives the levels in one direction, or else names the cut. */
  function refreshReadout() {
    const about = plots.map(({ readings }) => readings.explained?.about).find(Boolean);
    const text = about ?? direction.current?.text;
    setText(readout, text ?? lab.shown?.plots?.[0].subtitle ?? "");
    readout.classList.toggle("telling", Boolean(text));
    readout.classList.toggle("explaining", Boolean(about));
  }

  direction.watch(refreshReadout);
  // All else follows the curves. If that takes more than a frame, it fades until it is true again.
  const stage = find("#stage");
  let fading = 0;
  lab.watchCurves((curves) => {
    for (const [index, panel] of curves.plots.entries()) plots[index].board.show(panel);
    stage.setAttribute("aria-busy", "true");
    fading ||= setTimeout(() => stage.classList.add("behind"), FRAME);
  });
  lab.watch((reply) => {
    clearTimeout(fading);
    fading = 0;
    stage.classList.remove("behind");
    stage.removeAttribute("aria-busy");
    reply.plots?.forEach((panel, index) => {
      plots[index].board.show(panel);
      plots[index].readings.show(panel.readings ?? []);
    });
    const approximate = reply.notices.some(({ code }) => code === "not-a-product");
    section.classList.toggle("approximate", approximate);
    refreshReadout();
  });
}
