// The frame of a polar panel.

import { legendOf, paintLegend } from "./keys.js";
import { FONT, write } from "./pen.js";

/** @import { Panel } from "../bridge/python.d.ts" */
/** @import { Frame } from "./pen.js" */

const RADIANS = Math.PI / 180;

/**
 * @param {Panel} panel
 * @param {number} width
 * @param {number} height
 * @returns {Frame}
 */
export function polarFrame({ y: axis, rays = [], clockwise, marks }, width, height) {
  const size = Math.min(width, height);
  const tiny = size < 110; // too small for labels
  const radius = Math.max(Math.min(width / 2 - (tiny ? 3 : 30), height / 2 - (tiny ? 3 : 15)), 1);
  const scale = radius / (axis.high - axis.low);
  /** @type {(angle: number, distance: number) => [number, number]} */
  const at = (angle, distance) => {
    const turn = (clockwise ? 90 - angle : angle) * RADIANS;
    return [width / 2 + distance * Math.cos(turn), height / 2 - distance * Math.sin(turn)];
  };
  return {
    place: (angle, level) => at(angle, (level - axis.low) * scale),
    locate(left, top) {
      const [right, up] = [left - width / 2, height / 2 - top];
      const turn = Math.atan2(up, right) / RADIANS;
      const angle = ((clockwise ? 90 - turn : turn) + 360) % 360;
      return [angle, axis.low + Math.hypot(right, up) / scale];
    },
    grid({ context, colour }) {
      context.lineWidth = 1;
      context.strokeStyle = colour("grid");
      for (const [angle] of rays) {
        context.beginPath();
        context.moveTo(...at(0, 0));
        context.lineTo(...at(angle, radius));
        context.stroke();
      }
      for (const [level] of axis.ticks) {
        context.strokeStyle = colour(level === axis.high ? "edge" : "grid");
        context.beginPath();
        context.arc(width / 2, height / 2, Math.max(level - axis.low, 0) * scale, 0, 2 * Math.PI);
        context.stroke();
      }
    },
    labels(pen) {
      if (tiny) return;
      const entries = legendOf(pen, marks, 0);
      // One that would lie on the curves waits until the plot is enlarged.
      const covers = entries.some(
        ({ size }, index) =>
          Math.hypot(width / 2 - size, height / 2 - 15 * (entries.length - index)) < radius - 12,
      );
      const legend = covers ? [] : entries;
      pen.context.font = `11px ${FONT}`;
      for (const [angle, label, name] of rays) {
        const sideways = Math.abs(at(angle, 1)[0] - width / 2);
        const [left, top] = at(angle, radius + (angle % 90 ? 11 : 8) + 8 * sideways);
        const beside = Math.abs(top - height / 2) < 1;
        const onScale = left < width / 2 - 0.8 * radius && top < height / 2 - 1;
        const onLegend = legend.length && left < width / 2 && top > height / 2;
        const crowded =
          legend.some(({ size }) => size > left - 20) && top > height - 20 - 15 * legend.length;
        if (onScale || crowded || (angle % 90 && (radius < 74 || onLegend))) continue;
        const align = name && !beside ? "right" : "center";
        write(pen, label, [left, top - (name && beside ? 2 : 0)], { align });
        if (!name) continue;
        if (beside) write(pen, name, [left, top + 10], { role: "ink" });
        else write(pen, name, [left + 4, top], { role: "ink", align: "left" });
      }
      // The rings are named at the side, level with their tops, where no lobe can reach.
      pen.context.font = `10px ${FONT}`;
      const edge = width / 2 - radius - 30;
      for (const [level, label] of axis.ticks) {
        const [middle, top] = [width / 2, height / 2 - (level - axis.low) * scale];
        if (height / 2 - top < 12) continue;
        const text = level === axis.high && axis.low < 0 ? `${label} ${axis.label}` : label;
        write(pen, text, [edge + 1, top], { align: "left" });
        pen.context.fillStyle = pen.colour("grid");
        const start = edge + 4 + pen.context.measureText(text).width;
        const rim = middle - Math.sqrt(Math.max(radius ** 2 - (height / 2 - top) ** 2, 0));
        pen.context.fillRect(start, top - 0.5, Math.min(Math.max(rim - start, 0), 0.3 * radius), 1);
      }
      if (covers) return;
      pen.context.save();
      pen.context.translate(0, height - 8 - (legend.at(-1)?.y ?? 0));
      paintLegend(pen, marks, 2, 0);
      pen.context.restore();
    },
  };
}
