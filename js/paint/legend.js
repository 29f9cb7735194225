// Paints the legend of a picture.
//
// A mark is one thing in a picture, such as a curve or a set of dots. Each mark that has a label
// gets an entry in the legend: a small sample of the mark, and then the label. `BOOT` is a global
// that the build writes into the page's script. Sizes are in pixels.

import { FONT, paintText } from "./pen.js";

/** @import { Mark } from "../bridge/python.d.ts" */
/** @import { Pen } from "./pen.js" */

/** The y of the middle of a legend's first row. */
export const FIRST_ROW_Y = 8;
export const ROW_HEIGHT = 15;
/** The distance from the left of an entry to its label. */
export const LABEL_OFFSET = 24;
const ENTRY_GAP = 14; // between two entries in a row

// The sample is a line, a dot, or a thick pale line that stands for a filled area.
const SAMPLE_LENGTH = 20;
const MIN_LINE_WIDTH = 1.75;
const DOT_OFFSET = 14;
const DOT_RADIUS = 3;
const AREA_THICKNESS = 10;
const AREA_OPACITY = 0.2;

/**
 * Arrange a legend's entries in rows. Return each entry's mark, the x of its left edge within the
 * legend, and the y of its middle.
 * @param {Pen} pen
 * @param {Mark[]} marks
 * @param {number} maxWidth at which a row wraps. With 0, each entry has a row of its own.
 */
export function layOutLegend({ context }, marks, maxWidth) {
  const entries = [];
  let x = 0;
  let y = FIRST_ROW_Y;
  for (const mark of marks) {
    if (!mark.label) continue;
    context.font = `11px ${FONT}`;
    const width = LABEL_OFFSET + ENTRY_GAP + context.measureText(mark.label).width;
    const needsNewRow = x > 0 && x + width > maxWidth;
    if (needsNewRow) {
      x = 0;
      y += ROW_HEIGHT;
    }
    entries.push({ mark, x, y });
    x += width;
  }
  return entries;
}

/**
 * Paint a legend, in rows from the top of the canvas.
 * @param {Pen} pen
 * @param {Mark[]} marks
 * @param {number} left
 * @param {number} maxWidth at which a row wraps. With 0, each entry has a row of its own.
 */
export function paintLegend(pen, marks, left, maxWidth) {
  for (const { mark, x, y } of layOutLegend(pen, marks, maxWidth)) {
    paintLegendEntry(pen, mark, left + x, y);
  }
}

/**
 * Paint a sample of a mark, with its label to the right.
 * @param {Pen} pen
 * @param {Mark} mark
 * @param {number} left
 * @param {number} y of the entry's middle
 */
export function paintLegendEntry(pen, mark, left, y) {
  const { context, colour } = pen;
  context.save();
  context.strokeStyle = context.fillStyle = colour(mark.colour);
  const isArea = mark.kind === "band" || mark.fill;
  context.lineWidth = isArea ? AREA_THICKNESS : Math.max(mark.width ?? 0, MIN_LINE_WIDTH);
  context.globalAlpha = isArea ? AREA_OPACITY : 1;
  context.setLineDash(BOOT.dashes[mark.dash ?? 0]);
  context.beginPath();
  if (mark.kind === "dots") {
    context.arc(left + DOT_OFFSET, y, DOT_RADIUS, 0, 2 * Math.PI);
  } else {
    context.moveTo(left, y);
    context.lineTo(left + SAMPLE_LENGTH, y);
  }
  if (!mark.hollow) context.fill();
  context.stroke();
  context.restore();
  paintText(pen, `${mark.label}`, [left + LABEL_OFFSET, y], { align: "left", role: "ink" });
}
