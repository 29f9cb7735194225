// Shows the three polar plots (Element × Array factor = Total), and the readout line under them.
//
// The lab sends the student's actions to Python, and hands each of Python's replies to its
// watchers. During a drag, the plots' curves arrive first, and the full reply follows. A board is a
// canvas that paints one picture, and a reading is a measurement, such as the beamwidth. `BOOT` is
// a global that the build writes into the page's script.

import { Board } from "../../paint/board.js";
import { button, find, make, setText, show } from "../dom.js";
import { enlargeButton } from "../shell/enlarge.js";
import { say } from "../words.js";
import { bindPointer } from "./pointer.js";
import { Readings } from "./readings.js";
import { bindSteering } from "./steering.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Plot } from "../../bridge/python.d.ts" */
/** @import { Direction } from "./direction.js" */
/** @typedef {ReturnType<typeof createCard>} Card one plot, with its heading and its readings */

const NOTICEABLE_DELAY = 100; // ms

const stage = find("#stage"); // the part of the page that holds all the pictures

/**
 * Create the card for one polar plot, and make the plot respond to the pointer and the keys.
 * @param {Lab} lab
 * @param {Direction} direction the direction that every plot marks
 * @param {number} plotIndex
 * @param {() => void} onSelectReading called when the student points at a reading, or leaves it
 */
function createCard(lab, direction, plotIndex, onSelectReading) {
  const plotName = BOOT.plots[plotIndex];
  const titleKey = `plot.${plotName}`;
  const board = new Board({ "data-plot": plotName, tabindex: "0", "aria-label": say(titleKey) });
  board.canvas.setAttribute("aria-describedby", "plot-keys");
  bindPointer(direction, board, plotIndex);
  bindSteering(lab, board);
  const readings = new Readings(plotName, board, onSelectReading);

  // A narrow window has one large plot and two small ones. An invisible button covers each small
  // plot, and makes it the large one. The other button, `enlargeButton`, fills the window.
  const makeLarge = () => stage.setAttribute("data-large", plotName);
  const attributes = { class: "choose", "data-label": "ui.choose", "data-name": titleKey };
  const buttons = [button("", makeLarge, attributes), enlargeButton(plotName, titleKey)];
  const heading = make("h2", { "data-text": titleKey });
  const figure = make("figure", {}, make("figcaption", {}, heading), board.canvas, ...buttons);
  const element = make("div", { class: "plot", "data-of": plotName }, figure, readings.element);
  return { element, heading, board, readings };
}

/**
 * Show a plot from a full reply in its card.
 * @param {Card} card
 * @param {Plot} plot
 */
function updateCard({ element, heading, board, readings }, plot) {
  show(element, plot.shown);
  heading.dataset.text = plot.heading; // the key by which the title is translated
  setText(heading, plot.title);
  board.show(plot);
  readings.show(plot.readings ?? []);
}

/**
 * Between the curves and the full reply, the readings and the other pictures are out of date.
 * If that lasts long enough to notice, fade them until the reply arrives.
 * @param {Lab} lab
 */
function fadeWhileOutOfDate(lab) {
  let fadeTimer = 0;
  lab.watchCurves(() => {
    stage.setAttribute("aria-busy", "true");
    // If several sets of curves arrive before a reply, the delay runs from the first.
    fadeTimer ||= setTimeout(() => stage.classList.add("out-of-date"), NOTICEABLE_DELAY);
  });
  lab.watch(() => {
    clearTimeout(fadeTimer);
    fadeTimer = 0;
    stage.classList.remove("out-of-date");
    stage.removeAttribute("aria-busy");
  });
}

/**
 * Build the three polar plots with their readings, and redraw them with each reply.
 * @param {Lab} lab
 * @param {Direction} direction the direction that every plot marks
 */
export function bindPlots(lab, direction) {
  const section = find("#plots");
  const readout = find("#readout");
  const cards = BOOT.plots.map((_, index) => createCard(lab, direction, index, refreshReadout));
  readout.before(...cards.map((card) => card.element));

  /** Explain the selected reading in the readout, or else give the marked direction's levels. */
  function refreshReadout() {
    const explanation = cards.map(({ readings }) => readings.selected?.about).find(Boolean);
    setText(readout, explanation ?? direction.current?.text ?? "");
  }

  direction.watch(refreshReadout);
  lab.watchCurves(({ plots }) => {
    for (const [index, plot] of plots.entries()) cards[index].board.show(plot);
  });
  fadeWhileOutOfDate(lab);
  lab.watch(({ plots = [], notices }) => {
    for (const [index, plot] of plots.entries()) updateCard(cards[index], plot);
    // For some designs, the total pattern is not exactly the product of the other two.
    const isProductApproximate = notices.some(({ code }) => code === "not-a-product");
    section.classList.toggle("approximate", isProductApproximate);
    refreshReadout();
  });
}
