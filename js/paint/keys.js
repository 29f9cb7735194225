// Legends and colour bars.

import { FONT, paintText } from "./pen.js";

/** @import { Bar, Mark } from "../bridge/python.d.ts" */
/** @import { Pen } from "./pen.js" */

/** @type {Map<string, Uint8ClampedArray>} */
const tables = new Map();

/**
 * A colour scale as 256 RGBA entries.
 * @param {string} name
 */
export function ramp(name) {
  let table = tables.get(name);
  if (table) return table;
  const stops = BOOT.ramps[name].map((hex) =>
    [1, 3, 5, 7].map((at) => Number.parseInt(`${hex}ff`.slice(at, at + 2), 16)),
  );
  table = new Uint8ClampedArray(1024).map((_, i) => {
    const place = ((i >> 2) / 255.001) * (stops.length - 1);
    const [low, high] = [0, 1].map((next) => stops[Math.floor(place) + next][i % 4]);
    return low + (high - low) * (place % 1);
  });
  tables.set(name, table);
  return table;
}

/**
 * @param {Pen} pen
 * @param {Bar} bar
 * @param {number} left
 * @param {number} top
 * @param {number} height
 */
export function paintBar(pen, bar, left, top, height) {
  const { context } = pen;
  const gradient = context.createLinearGradient(0, top + height, 0, top);
  const stops = BOOT.ramps[bar.ramp];
  for (const [i, stop] of stops.entries()) gradient.addColorStop(i / (stops.length - 1), stop);
  context.fillStyle = gradient;
  context.fillRect(left, top, 10, height);
  context.font = `10px ${FONT}`;
  const short = bar.label.length < 2;
  for (const [value, label] of bar.ticks) {
    const y = top + (height * (bar.high - value)) / (bar.high - bar.low);
    paintText(pen, short ? label + bar.label : label, [left + 14, y], { align: "left" });
  }
  if (!short) paintText(pen, bar.label, [left, top - 12], { align: "left" });
}

/**
 * Where each labelled mark goes in a legend that wraps at `width`.
 * @param {Pen} pen
 * @param {Mark[]} marks
 * @param {number} width
 */
export function legendOf({ context }, marks, width) {
  let [x, y] = [0, 8];
  return marks
    .filter((mark) => mark.label)
    .map((mark) => {
      context.font = `11px ${FONT}`;
      const size = 38 + context.measureText(`${mark.label}`).width;
      if (x && x + size > width) [x, y] = [0, y + 15];
      x += size;
      return { mark, x: x - size, y, size };
    });
}

/**
 * Paint the legend of a chart, in rows from its top.
 * @param {Pen} pen
 * @param {Mark[]} marks
 * @param {number} left
 * @param {number} width
 */
export function paintLegend(pen, marks, left, width) {
  for (const { mark, x, y } of legendOf(pen, marks, width))
    paintLegendEntry(pen, mark, left + x, y);
}

/**
 * Paint a sample of a mark, with its label to the right.
 * @param {Pen} pen
 * @param {Mark} mark
 * @param {number} left
 * @param {number} y
 */
export function paintLegendEntry(pen, mark, left, y) {
  const { context, colour } = pen;
  context.save();
  context.strokeStyle = context.fillStyle = colour(mark.colour);
  const isArea = mark.kind === "band" || mark.fill;
  context.lineWidth = isArea ? 10 : Math.max(mark.width ?? 0, 1.75);
  context.globalAlpha = isArea ? 0.2 : 1;
  context.setLineDash(BOOT.dashes[mark.dash ?? 0]);
  context.beginPath();
  if (mark.kind === "dots") context.arc(left + 14, y, 3, 0, 2 * Math.PI);
  else for (const end of [0, 20]) context.lineTo(left + end, y);
  if (!mark.hollow) context.fill();
  context.stroke();
  context.restore();
  paintText(pen, `${mark.label}`, [left + 24, y], { align: "left", role: "ink" });
}
