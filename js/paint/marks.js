// Paints the marks of a scene.

/** @import { Mark } from "../types.d.ts" */
/** @import { Frame, Pen } from "./frames.js" */

/**
 * @param {Pen} pen
 * @param {Frame} frame
 * @param {Mark} mark
 */
export function paintMark({ context, colour }, frame, mark) {
  context.strokeStyle = context.fillStyle = colour(mark.colour);
  context.lineWidth = 1.75;
  context.beginPath();
  for (let i = 0; i < mark.x.length; i++) context.lineTo(...frame.place(mark.x[i], mark.y[i]));
  if (mark.fill) {
    context.globalAlpha = 0.12;
    context.fill();
    context.globalAlpha = 1;
  }
  context.stroke();
}
