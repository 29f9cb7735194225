// Paints the marks of a scene.

import { ramp } from "./keys.js";
import { FONT, paintText } from "./pen.js";

/** @import { Mark } from "../bridge/python.d.ts" */
/** @import { Frame, Pen } from "./pen.js" */

const CROWDED = 2000; // points
const UNSEEN = 0.4; // pixels: most of a long array's points crowd this close, at the centre
const scratch = document.createElement("canvas");

/** @param {number} shade from 0 to 1 */
const entry = (shade) => Math.round(Math.min(Math.max(shade, 0), 1) * 255);

/** @type {Record<Mark["kind"], (pen: Pen, frame: Frame, mark: Mark) => void>} */
const PAINTERS = {
  line({ context }, { toPixel }, { x, y, fill }) {
    // Thousands of crowded lobes read better as a hairline, which is also far quicker to draw.
    const crowded = x.length > CROWDED;
    if (crowded) context.lineWidth = 1 / Math.min(devicePixelRatio, 1.5);
    context.beginPath();
    let last = [Number.NaN, Number.NaN];
    for (let i = 0; i < x.length; i++) {
      const point = toPixel(x[i], y[i]);
      const step = Math.abs(point[0] - last[0]) + Math.abs(point[1] - last[1]);
      if (step < UNSEEN) continue;
      if (Number.isNaN(step)) context.moveTo(point[0], point[1]);
      else context.lineTo(point[0], point[1]);
      last = point;
    }
    if (fill && !crowded) {
      context.globalAlpha = 0.12;
      context.fill();
      context.globalAlpha = 1;
    }
    context.stroke();
  },

  dots({ context }, { toPixel }, { x, y, size = 3.5, sizes, hollow, values, ramp: name }) {
    context.lineWidth = 1.25;
    const shrink = context.canvas.width < 400 * devicePixelRatio ? 0.75 : 1;
    for (let i = 0; i < x.length; i++) {
      if (values && name) {
        const at = 4 * entry(values[i]);
        context.fillStyle = `rgb(${ramp(name).subarray(at, at + 3)})`;
      }
      const [left, top] = toPixel(x[i], y[i]);
      const radius = sizes ? sizes[i] * shrink : size;
      if (x.length > CROWDED) {
        context.fillRect(left - radius, top - radius, 2 * radius, 2 * radius);
        continue;
      }
      context.beginPath();
      context.arc(left, top, radius, 0, 2 * Math.PI);
      if (hollow) context.stroke();
      else context.fill();
    }
  },

  arrows(pen, frame, mark) {
    PAINTERS.line(pen, frame, mark);
    const { context } = pen;
    context.beginPath();
    for (let i = 1; i < mark.x.length; i++) {
      const [[x0, y0], [x1, y1]] = [i - 1, i].map((k) => frame.toPixel(mark.x[k], mark.y[k]));
      const head = Math.min(10, 0.6 * Math.hypot(x1 - x0, y1 - y0));
      context.moveTo(x1, y1);
      for (const barb of [-0.4, 0.4]) {
        const turn = Math.atan2(y0 - y1, x0 - x1) + barb;
        context.lineTo(x1 + head * Math.cos(turn), y1 + head * Math.sin(turn));
      }
    }
    context.fill();
  },

  band({ context }, { toPixel }, { x, y }) {
    const [[left, bottom], [right, top]] = [toPixel(x[0], y[0]), toPixel(x[1], y[1])];
    context.globalAlpha = 0.14;
    context.fillRect(left, top, right - left, bottom - top);
    context.globalAlpha = 1;
  },

  text(pen, { toPixel }, { x, y, text = "", align, colour }) {
    pen.context.font = `12px ${FONT}`;
    paintText(pen, text, toPixel(x[0], y[0]), { align, role: colour, halo: true });
  },

  image({ context, phase = 0 }, { toPixel }, mark) {
    const { x, y, values = x, quadrature, columns = 1, ramp: name = "" } = mark;
    const image = new ImageData(columns, values.length / columns);
    const [pixels, colours] = [image.data, ramp(name)].map(({ buffer }) => new Uint32Array(buffer));
    const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
    for (let i = 0; i < values.length; i++) {
      const shade = quadrature ? 0.5 + (values[i] - 0.5) * cos - quadrature[i] * sin : values[i];
      pixels[i] = colours[entry(shade)];
    }
    [scratch.width, scratch.height] = [image.width, image.height];
    scratch.getContext("2d")?.putImageData(image, 0, 0);
    const [[left, bottom], [right, top]] = [toPixel(x[0], y[0]), toPixel(x[1], y[1])];
    context.save();
    context.transform(right - left, 0, 0, top - bottom, left, bottom);
    context.drawImage(scratch, 0, 0, 1, 1);
    context.restore();
  },
};

/**
 * @param {Pen} pen
 * @param {Frame} frame
 * @param {Mark} mark
 */
export function paintMark(pen, frame, mark) {
  const { context } = pen;
  context.strokeStyle = context.fillStyle = pen.colour(mark.colour);
  context.lineWidth = mark.width ?? 1.75;
  context.setLineDash(BOOT.dashes[mark.dash ?? 0]);
  PAINTERS[mark.kind](pen, frame, mark);
}
