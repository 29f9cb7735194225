// A panel's grid and labels, and the mapping between its coordinates and pixels.

/** @import { Panel } from "../types.d.ts" */
/**
 * @typedef {object} Frame
 * @property {(x: number, y: number) => [number, number]} place pixels of a point
 * @property {(left: number, top: number) => [number, number]} locate the point under a pixel
 * @property {(pen: Pen) => void} grid
 * @property {(pen: Pen) => void} labels
 */
/** @typedef {{ context: CanvasRenderingContext2D, colour(role: string): string }} Pen */

export const FONT = '"Noto Sans Thai", system-ui, sans-serif';
const RADIANS = Math.PI / 180;

/**
 * Text with a halo, so that it reads over a curve.
 * @param {Pen} pen
 * @param {string} text
 * @param {[number, number]} at
 * @param {{ align?: CanvasTextAlign, role?: string, halo?: boolean }} [style]
 */
export function write({ context, colour }, text, at, style = {}) {
  context.textAlign = style.align ?? "center";
  context.textBaseline = "middle";
  if (style.halo) {
    context.strokeStyle = colour("card");
    context.lineWidth = 3;
    context.strokeText(text, ...at);
  }
  context.fillStyle = colour(style.role ?? "muted");
  context.fillText(text, ...at);
}

/**
 * @param {Panel} panel
 * @param {number} width
 * @param {number} height
 * @returns {Frame}
 */
export function polarFrame({ y: axis, rays = [], clockwise }, width, height) {
  const size = Math.min(width, height);
  const tiny = size < 150; // too small for labels
  const radius = Math.max(size / 2 - (tiny ? 3 : 30), 1);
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
      pen.context.font = `11px ${FONT}`;
      for (const [angle, label, name] of rays) {
        const [left, top] = at(angle, radius + 15);
        const beside = Math.abs(top - height / 2) < 1;
        const align = name && !beside ? "right" : "center";
        write(pen, label, [left, top - (name && beside ? 7 : 0)], { align });
        if (!name) continue;
        if (beside) write(pen, name, [left, top + 7], { role: "ink" });
        else write(pen, name, [left + 4, top], { role: "ink", align: "left" });
      }
      pen.context.font = `10px ${FONT}`;
      for (const [level, label] of axis.ticks) {
        if (level === axis.low) continue;
        const text = level === axis.high && axis.low < 0 ? `${label} ${axis.label}` : label;
        write(pen, text, at(clockwise ? 165 : 285, (level - axis.low) * scale - 6), { halo: true });
      }
    },
  };
}
