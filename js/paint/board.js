// A canvas that shows a panel, sharp at any size, pixel ratio and theme.

import { chartFrame } from "./chart.js";
import { paintMark } from "./marks.js";
import { newCanvas, prefersDark, prepareCanvas, themeColour } from "./pen.js";
import { polarFrame } from "./polar.js";

/** @import { Panel } from "../bridge/python.d.ts" */
/** @import { Frame, Pen } from "./pen.js" */

/** @type {Set<Board>} */
const boards = new Set();
const USUAL = 360; // pixels: on a larger canvas, the type and the lines grow a little with it
let epoch = 0;

/** Paint everything again: the theme, the pixel ratio or a font has changed. */
export function repaint() {
  epoch += 1;
  for (const board of boards) board.paint();
}

function watchPixelRatio() {
  const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  query.addEventListener("change", watchPixelRatio, { once: true });
  repaint();
}
watchPixelRatio();
prefersDark.addEventListener("change", repaint);

/**
 * The grid and the marks. The frame that it returns paints the labels.
 * @param {Pen} pen
 * @param {Panel} panel
 * @param {number} width
 * @param {number} height
 */
export function paintUnlabelled(pen, panel, width, height) {
  const frame =
    panel.kind === "polar"
      ? polarFrame(panel, width, height)
      : chartFrame(pen, panel, width, height);
  pen.context.lineJoin = "round";
  frame.paintGrid(pen);
  pen.context.save();
  frame.clip?.(pen);
  for (const mark of panel.marks) {
    if (mark.kind !== "text") paintMark(pen, frame, mark);
  }
  pen.context.restore();
  // Text goes on top, and may run past the edge of a chart's frame.
  for (const mark of panel.marks) {
    if (mark.kind === "text") paintMark(pen, frame, mark);
  }
  return frame;
}

/**
 * Deep equality of scenes. The element's plot seldom changes, and is then not painted again.
 * @param {unknown} a
 * @param {unknown} b
 * @returns {boolean}
 */
function same(a, b) {
  if (a instanceof Float32Array && b instanceof Float32Array) {
    return a.length === b.length && a.every((value, i) => Object.is(value, b[i])); // NaN too
  }
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return a === b;
  const keys = Object.keys(a);
  const equal = (/** @type {string} */ key) => same(Reflect.get(a, key), Reflect.get(b, key));
  return keys.length === Object.keys(b).length && keys.every(equal);
}

export class Board {
  /** @type {Panel | undefined} */
  panel;
  /** @type {Frame | undefined} */
  frame;
  /** Painted over the panel, but not saved. @type {((pen: Pen, frame: Frame) => void)[]} */
  overlays = [];
  /** Radians through an animated image's cycle. */
  phase = 0;
  /** @type {number[] | undefined} */
  #size;
  #labels = newCanvas();
  /** What the labels were last painted from. @type {unknown} */
  #look;

  /** @param {Record<string, string>} [attributes] */
  constructor(attributes = {}) {
    this.canvas = newCanvas({ role: "img", ...attributes });
    boards.add(this);
    new ResizeObserver(([{ contentRect }]) => {
      const { width, height } = contentRect;
      if (this.#size?.[0] === width && this.#size[1] === height) return;
      this.#size = [width, height];
      this.paint();
    }).observe(this.canvas);
  }

  /** @param {Panel} panel */
  show(panel) {
    const unpainted = { readings: null, description: "", subtitle: "" };
    const unchanged = same({ ...panel, ...unpainted }, { ...this.panel, ...unpainted });
    this.panel = panel;
    this.canvas.setAttribute("aria-label", panel.description);
    if (!unchanged) this.paint();
  }

  paint() {
    const { canvas, panel } = this;
    if (!panel) return;
    // Asking for the size forces a layout, so the observer's last answer is used when there is one.
    if (!this.#size?.[0]) {
      const { width, height } = canvas.getBoundingClientRect();
      this.#size = [width, height];
    }
    const [width, height] = this.#size.map((side) => side / this.#zoom);
    const context = prepareCanvas(canvas, width, height, this.#zoom);
    if (!context) return;
    const pen = { context, colour: themeColour, phase: this.phase };
    this.frame = paintUnlabelled(pen, panel, width, height);
    // Text is the dearest thing to draw and seldom changes, so it is kept as a layer.
    const { kind, x, y, rays, bar, equal, marks } = panel;
    const legend = marks.map(({ label, colour, dash }) => label && [label, colour, dash]);
    const look = [kind, x, y, rays, bar, equal, legend, this.#size, epoch];
    const layer = same(look, this.#look)
      ? null
      : prepareCanvas(this.#labels, width, height, this.#zoom);
    if (layer) this.frame.paintLabels({ ...pen, context: layer });
    this.#look = look;
    context.drawImage(this.#labels, 0, 0, width, height);
    context.setLineDash([]);
    for (const overlay of this.overlays) overlay(pen, this.frame);
  }

  /** How much the type and the lines are magnified, for a canvas of this size. */
  get #zoom() {
    return Math.max(Math.sqrt(Math.min(...(this.#size ?? [0])) / USUAL), 1);
  }

  /** @type {(event: MouseEvent) => [number, number]} */
  #pixel({ clientX, clientY }) {
    const { left, top } = this.canvas.getBoundingClientRect();
    return [(clientX - left) / this.#zoom, (clientY - top) / this.#zoom];
  }

  /**
   * The panel's coordinates under a pointer.
   * @param {MouseEvent} event
   * @param {Frame} [frame] an earlier one, if it is not the present frame that counts
   */
  pointUnder(event, frame = this.frame) {
    return frame?.fromPixel(...this.#pixel(event));
  }

  /**
   * The index of the place that is nearest to a pointer, or −1 if none is within `reach` pixels.
   * @param {MouseEvent} event
   * @param {number[][]} places in the panel's coordinates
   * @param {number} reach
   */
  indexOfNearest(event, places, reach) {
    const [x, y] = this.#pixel(event);
    const distances = places.map(([a, b]) => {
      const [across, down] = this.frame?.toPixel(a, b) ?? [Infinity, Infinity];
      return Math.hypot(x - across, y - down);
    });
    return distances.indexOf(Math.min(reach, ...distances));
  }
}
