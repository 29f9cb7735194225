// Lets the student point at a direction on a polar plot, with a mouse, a finger or the arrow keys.
//
// A board is a canvas that paints a panel, which is Python's description of one picture. A polar
// panel's `y` axis is the level, from the centre (`low`) to the outer ring (`high`).
//
// `Direction` tracks the one direction that all the pictures mark. Pointing marks a direction only
// until the pointer leaves. Picking it, with a click or with Enter, stores it in the lab's state.
// `pointerAngle` is the angle that is pointed at, or null. `current` describes the marked
// direction: the one that is pointed at, or else the picked one. Angles are in degrees.

import { find } from "../dom.js";

/** @import { Board } from "../../paint/board.js" */
/** @import { Frame, Pen } from "../../paint/pen.js" */
/** @import { Axis } from "../../bridge/python.d.ts" */
/** @import { Direction } from "./direction.js" */

/**
 * How many degrees each key moves a direction by.
 * @type {Record<string, number>}
 */
export const DEGREES_PER_KEY = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

const DOT_RADIUS = 3.5; // pixels

/**
 * Paint a line from the centre of a plot in one direction, with a dot at the curve's level there.
 * @param {Pen} pen
 * @param {Frame} frame
 * @param {Axis} levelAxis
 * @param {number} angle
 * @param {number} level
 */
function paintDirection({ context, colour }, { toPixel }, levelAxis, angle, level) {
  context.strokeStyle = context.fillStyle = colour("ink");
  context.lineWidth = 0.75;
  context.beginPath();
  context.moveTo(...toPixel(0, levelAxis.low));
  context.lineTo(...toPixel(angle, levelAxis.high));
  context.stroke();
  context.beginPath();
  context.arc(...toPixel(angle, level), DOT_RADIUS, 0, 2 * Math.PI);
  context.fill();
}

/**
 * Keep the marked direction painted on a plot.
 * @param {Direction} direction
 * @param {Board} board
 * @param {number} plotIndex which of the three polar plots this is
 */
function showDirection(direction, board, plotIndex) {
  board.overlays.push((pen, frame) => {
    if (!direction.current || !board.panel) return;
    const { angle, levels } = direction.current;
    paintDirection(pen, frame, board.panel.y, angle, levels[plotIndex]);
  });
  let lastMarked = direction.current;
  direction.watch(() => {
    if (lastMarked !== direction.current) board.paint();
    lastMarked = direction.current;
  });
}

/**
 * Let the arrow keys move the marked direction, and let Enter pick it, as a click does.
 * @param {Direction} direction
 * @param {HTMLCanvasElement} canvas
 */
function bindKeys(direction, canvas) {
  // A screen reader speaks the levels in the readout line only while a plot has the focus.
  const readout = find("#readout");
  canvas.addEventListener("focus", () => readout.setAttribute("aria-live", "polite"));
  canvas.addEventListener("blur", () => {
    readout.setAttribute("aria-live", "off");
    const isPointerOnAnyPlot = document.querySelector("canvas[data-plot]:hover");
    if (!isPointerOnAnyPlot) direction.pointAt(null);
  });
  canvas.addEventListener("keydown", (event) => {
    const { pointerAngle: angle, lab } = direction;
    if (event.key === "Enter" && angle !== null) lab.act({ do: "pick", angle });
    if (!(event.key in DEGREES_PER_KEY) || event.shiftKey) return; // Shift + key steers the beam
    event.preventDefault();
    const startAngle = angle ?? direction.current?.angle;
    direction.pointAt(startAngle === undefined ? 0 : startAngle + DEGREES_PER_KEY[event.key]);
  });
}

/**
 * Let the pointer and the arrow keys choose a direction on a polar plot, and mark it there.
 * @param {Direction} direction
 * @param {Board} board
 * @param {number} plotIndex which of the three polar plots this is
 */
export function bindPointer(direction, board, plotIndex) {
  const { canvas } = board;
  showDirection(direction, board, plotIndex);
  canvas.addEventListener("pointermove", (event) => {
    // The canvas captures the mouse while the student drags the beam to steer it. No direction is
    // pointed at during such a drag.
    const isSteering = canvas.hasPointerCapture(event.pointerId) && event.pointerType === "mouse";
    if (isSteering) {
      direction.pointAt(null);
    } else {
      const [angle] = board.pointUnder(event) ?? [];
      direction.pointAt(angle);
    }
  });
  canvas.addEventListener("pointerleave", () => direction.pointAt(null));
  bindKeys(direction, canvas);
}
