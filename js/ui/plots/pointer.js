// Point at a direction on a polar plot, by mouse, finger or arrow keys, and mark it there.

import { find } from "../dom.js";

/** @import { Board } from "../../paint/board.js" */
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

/**
 * Let the pointer and the arrow keys choose a direction on a polar plot, and mark it there.
 * @param {Direction} direction
 * @param {Board} board
 * @param {number} which of the three plots
 */
export function bindPointer(direction, board, which) {
  const { canvas } = board;
  board.overlays.push(({ context, colour }, frame) => {
    if (!direction.current || !board.panel) return;
    const { angle, levels } = direction.current;
    context.strokeStyle = context.fillStyle = colour("ink");
    context.lineWidth = 0.75;
    context.beginPath();
    context.moveTo(...frame.toPixel(0, board.panel.y.low));
    context.lineTo(...frame.toPixel(angle, board.panel.y.high));
    context.stroke();
    context.beginPath();
    context.arc(...frame.toPixel(angle, levels[which]), 3.5, 0, 2 * Math.PI);
    context.fill();
  });
  let marked = direction.current;
  direction.watch(() => {
    if (marked !== direction.current) board.paint();
    marked = direction.current;
  });

  canvas.addEventListener("pointermove", (event) => {
    const steering = canvas.hasPointerCapture(event.pointerId) && event.pointerType === "mouse";
    direction.pointAt(steering ? null : board.pointUnder(event)?.[0]);
  });
  canvas.addEventListener("pointerleave", () => direction.pointAt(null));
  const readout = find("#readout");
  canvas.addEventListener("focus", () => readout.setAttribute("aria-live", "polite"));
  canvas.addEventListener("blur", () => {
    readout.setAttribute("aria-live", "off");
    if (!document.querySelector("canvas[data-plot]:hover")) direction.pointAt(null);
  });
  canvas.addEventListener("keydown", (event) => {
    const { pointerAngle: angle, lab } = direction;
    if (event.key === "Enter" && angle !== null) lab.act({ do: "pick", angle });
    if (!(event.key in DEGREES_PER_KEY) || event.shiftKey) return;
    event.preventDefault();
    const from = angle ?? direction.current?.angle;
    direction.pointAt(from === undefined ? 0 : from + DEGREES_PER_KEY[event.key]);
  });
}
