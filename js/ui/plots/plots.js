// Element × Array factor = Total: the three polar plots, and the line under them.

import { Board } from "../../paint/board.js";
import { button, find, make, setText, show } from "../dom.js";
import { enlargeButton } from "../shell/enlarge.js";
import { say } from "../words.js";
import { bindPointer } from "./pointer.js";
import { Readings } from "./readings.js";
import { bindSteering } from "./steering.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Direction } from "./direction.js" */

const NOTICEABLE_DELAY = 100; // ms

/**
 * Build the three polar plots with their measurements, and redraw them with each reply.
 * @param {Lab} lab
 * @param {Direction} direction
 */
export function bindPlots(lab, direction) {
  const [stage, section, readout] = [find("#stage"), find("#plots"), find("#readout")];
  const plots = BOOT.plots.map((plot, which) => {
    const name = `plot.${plot}`;
    const board = new Board({ "data-plot": plot, tabindex: "0", "aria-label": say(name) });
    board.canvas.setAttribute("aria-describedby", "plot-keys");
    bindPointer(direction, board, which);
    bindSteering(lab, board);
    const readings = new Readings(plot, board, refreshReadout);
    // Where there is room for only one large plot, pressing a small one puts it in that place.
    const attributes = { class: "choose", "data-label": "ui.choose", "data-name": name };
    const choose = button("", () => stage.setAttribute("data-large", plot), attributes);
    const heading = make("h2", { "data-text": name });
    const caption = make("figcaption", {}, heading);
    const figure = make("figure", {}, caption, board.canvas, choose, enlargeButton(plot, name));
    const card = make("div", { class: "plot", "data-of": plot }, figure, readings.element);
    readout.before(card);
    return { board, readings, card, heading };
  });

  /** Explain a measurement in the line under the plots, or give the levels in one direction. */
  function refreshReadout() {
    const about = plots.map(({ readings }) => readings.selected?.about).find(Boolean);
    setText(readout, about ?? direction.current?.text ?? "");
  }

  direction.watch(refreshReadout);
  // All else follows the curves. If it is noticeably late, it fades until it is true again.
  let fading = 0;
  lab.watchCurves((curves) => {
    for (const [index, panel] of curves.plots.entries()) plots[index].board.show(panel);
    stage.setAttribute("aria-busy", "true");
    fading ||= setTimeout(() => stage.classList.add("behind"), NOTICEABLE_DELAY);
  });
  lab.watch((reply) => {
    clearTimeout(fading);
    fading = 0;
    stage.classList.remove("behind");
    stage.removeAttribute("aria-busy");
    reply.plots?.forEach((panel, index) => {
      show(plots[index].card, panel.shown);
      plots[index].heading.dataset.text = panel.heading;
      setText(plots[index].heading, panel.title);
      plots[index].board.show(panel);
      plots[index].readings.show(panel.readings ?? []);
    });
    const approximate = reply.notices.some(({ code }) => code === "not-a-product");
    section.classList.toggle("approximate", approximate);
    refreshReadout();
  });
}
