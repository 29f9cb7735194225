// The frame of a panel with rectangular axes.

import { legendOf, paintBar, paintLegend } from "./keys.js";
import { FONT, paintText } from "./pen.js";

/** @import { Panel } from "../bridge/python.d.ts" */
/** @import { Frame, Pen } from "./pen.js" */

/**
 * @param {Pen} pen
 * @param {Panel} panel
 * @param {number} width
 * @param {number} height
 * @returns {Frame}
 */
export function chartFrame(pen, { kind, x, y, marks, bar, equal }, width, height) {
  const bare = kind === "figure";
  let left = bare ? 4 : 50;
  let top = bare ? 4 : 12 + (legendOf(pen, marks, width - left).at(-1)?.y ?? 0);
  let across = Math.max(width - left - (bar ? 70 : bare ? 4 : 16), 1);
  let down = Math.max(height - top - (bare ? 4 : 38), 1);
  const [spanX, spanY] = [x.high - x.low, y.high - y.low];
  if (equal) {
    const scale = Math.min(across / spanX, down / spanY);
    left += (across - scale * spanX) / 2;
    top += (down - scale * spanY) / 2;
    [across, down] = [scale * spanX, scale * spanY];
  }
  /** @type {Frame["toPixel"]} */
  const toPixel = (a, b) => [
    left + ((a - x.low) / spanX) * across,
    top + ((y.high - b) / spanY) * down,
  ];
  /** @type {(ticks: [number, string][], room: number) => [number, string][]} */
  const fitting = (ticks, room) => ticks.filter((_, i) => i % Math.ceil(ticks.length / room) === 0);
  /** @type {Frame["fromPixel"]} */
  const fromPixel = (a, b) => [
    x.low + ((a - left) / across) * spanX,
    y.high - ((b - top) / down) * spanY,
  ];
  if (bare) {
    /** @param {Pen} pen */
    const labels = (pen) => {
      paintLegend(pen, marks, Math.max(left - 30, 2), 0);
      if (bar) paintBar(pen, bar, left + across + 8, top + down / 2 - 30, 70);
    };
    return { toPixel, fromPixel, paintGrid() {}, paintLabels: labels };
  }
  return {
    toPixel,
    fromPixel,
    paintGrid({ context, colour }) {
      context.fillStyle = colour("grid");
      for (const [value] of x.ticks) context.fillRect(toPixel(value, 0)[0] - 0.5, top, 1, down);
      for (const [value] of y.ticks) context.fillRect(left, toPixel(0, value)[1] - 0.5, across, 1);
      context.strokeStyle = colour("edge");
      context.lineWidth = 1;
      context.strokeRect(left, top, across, down);
    },
    clip({ context }) {
      context.beginPath();
      context.rect(left - 4, top - 4, across + 8, down + 8);
      context.clip();
    },
    paintLabels(pen) {
      const { context } = pen;
      context.font = `11px ${FONT}`;
      for (const [value, label] of fitting(x.ticks, across / 44 + 0.5)) {
        paintText(pen, label, [toPixel(value, 0)[0], top + down + 12]);
      }
      for (const [value, label] of fitting(y.ticks, down / 15 + 1)) {
        paintText(pen, label, [left - 6, toPixel(0, value)[1]], { align: "right" });
      }
      paintText(pen, x.label, [left + across / 2, top + down + 29], { role: "ink" });
      context.save();
      context.translate(left - 41, top + down / 2);
      context.rotate(-Math.PI / 2);
      paintText(pen, y.label, [0, 0], { role: "ink" });
      context.restore();
      paintLegend(pen, marks, 50, width - 50);
      const tall = Math.max(down - 24, 70);
      if (bar) paintBar(pen, bar, left + across + 12, top + (down - tall) / 2 + 6, tall);
    },
  };
}
