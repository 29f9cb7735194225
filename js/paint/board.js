// A board is a canvas that shows one panel, and repaints it when its size or the theme changes.
//
// A panel is Python's description of one picture: its axes, and its marks, such as lines and dots.
// A frame converts between the panel's coordinates and pixels, and paints the grid and the labels.
// A pen is a canvas's drawing context, together with the colours to paint in.

import { chartFrame } from "./chart.js";
import { paintMark } from "./marks.js";
import { newCanvas, prefersDark, prepareCanvas, themeColour } from "./pen.js";
import { polarFrame } from "./polar.js";

/** @import { Panel } from "../bridge/python.d.ts" */
/** @import { Frame, Pen } from "./pen.js" */

/** If a canvas's shorter side has more CSS pixels than this, its text and lines are magnified. */
const LARGEST_UNZOOMED_SIDE = 360;

/** Fixed values for the fields that a board does not paint, so that a comparison ignores them. */
const UNPAINTED_FIELDS = { readings: null, description: "", subtitle: "" };
/** Replaces a mark's points, so that a comparison sees only the mark's style and its label. */
const NO_POINTS = { x: null, y: null };

/** @type {Set<Board>} */
const allBoards = new Set();
/** Counts the calls of `repaint`. Labels that were painted at an earlier count are out of date. */
let styleVersion = 0;

/** Paint every board again, because the theme, the screen's pixel ratio or a font has changed. */
export function repaint() {
  styleVersion += 1;
  for (const board of allBoards) board.paint();
}

/** Repaint now, and whenever the pixel ratio changes, as it does when the page is zoomed. */
function followPixelRatio() {
  // A media query can only report leaving one particular ratio, so each change needs a new query.
  const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  query.addEventListener("change", followPixelRatio, { once: true });
  repaint();
}
followPixelRatio();
prefersDark.addEventListener("change", repaint);

/**
 * Paint a panel's grid, and its marks apart from text. Return the frame, for `paintLabels`.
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
  return frame;
}

/**
 * Paint all of a panel's text: its text marks, which may run past a chart's axes, and the labels of
 * its axes and its legend.
 * @param {Pen} pen
 * @param {Panel} panel
 * @param {Frame} frame
 */
export function paintLabels(pen, panel, frame) {
  for (const mark of panel.marks) {
    if (mark.kind === "text") paintMark(pen, frame, mark);
  }
  frame.paintLabels(pen);
}

/**
 * Say whether two pieces of plain data, such as two panels, have the same contents at every depth.
 * @param {unknown} a
 * @param {unknown} b
 * @returns {boolean}
 */
function isDeepEqual(a, b) {
  if (a instanceof Float32Array && b instanceof Float32Array) {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) {
      // Unlike ===, Object.is finds NaN equal to NaN. A line uses NaN for its gaps.
      if (!Object.is(a[i], b[i])) return false;
    }
    return true;
  }
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return a === b;
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  return keys.every((key) => isDeepEqual(Reflect.get(a, key), Reflect.get(b, key)));
}

/** A canvas that keeps one panel painted, and finds the panel's coordinates under a pointer. */
export class Board {
  /** The panel on the canvas. @type {Panel | undefined} */
  panel;
  /** The frame with which the panel was last painted. @type {Frame | undefined} */
  frame;
  /**
   * Functions that paint over the panel, such as a cursor. Their work is not in a saved picture.
   * @type {((pen: Pen, frame: Frame) => void)[]}
   */
  overlays = [];
  /** How far an animated wave is through its cycle, in radians. */
  phase = 0;
  /** The canvas's width and height in CSS pixels, which are 0 until it has been measured. */
  #size = { width: 0, height: 0 };
  /** Text is slow to paint and seldom changes, so the labels are kept on this second canvas. */
  #labelCanvas = newCanvas();
  /** The data from which those labels were painted. @type {unknown} */
  #labelInputs;

  /** @param {Record<string, string>} [attributes] for the <canvas> element */
  constructor(attributes = {}) {
    this.canvas = newCanvas({ role: "img", ...attributes });
    allBoards.add(this);
    new ResizeObserver(([{ contentRect }]) => {
      const { width, height } = contentRect;
      if (width === this.#size.width && height === this.#size.height) return;
      this.#size = { width, height };
      this.paint();
    }).observe(this.canvas);
  }

  /**
   * Put a new panel on the board. It is not painted if it looks the same as the last panel, which
   * is usual for the plot of the element's pattern.
   * @param {Panel} panel
   */
  show(panel) {
    const looksTheSame = isDeepEqual(
      { ...panel, ...UNPAINTED_FIELDS },
      { ...this.panel, ...UNPAINTED_FIELDS },
    );
    this.panel = panel;
    this.canvas.setAttribute("aria-label", panel.description);
    if (!looksTheSame) this.paint();
  }

  /** Paint the panel, its labels and the overlays. Do nothing if the canvas is hidden. */
  paint() {
    const { canvas, panel } = this;
    if (!panel) return;
    // Measuring forces a layout, so the size from the ResizeObserver is used when there is one.
    if (!this.#size.width) {
      const { width, height } = canvas.getBoundingClientRect();
      this.#size = { width, height };
    }
    const zoom = this.#zoom;
    const width = this.#size.width / zoom;
    const height = this.#size.height / zoom;
    const context = prepareCanvas(canvas, width, height, zoom);
    if (!context) return;
    const pen = { context, colour: themeColour, phase: this.phase };
    this.frame = paintUnlabelled(pen, panel, width, height);

    if (this.#haveLabelsChanged(panel)) {
      const labelContext = prepareCanvas(this.#labelCanvas, width, height, zoom);
      if (labelContext) paintLabels({ ...pen, context: labelContext }, panel, this.frame);
    }
    context.drawImage(this.#labelCanvas, 0, 0, width, height);

    context.setLineDash([]);
    for (const overlay of this.overlays) overlay(pen, this.frame);
  }

  /**
   * Say whether the labels must be painted again, because something that affects them has changed
   * since the last call: the axes, the text marks, the legend, the canvas's size or the style.
   * @param {Panel} panel
   */
  #haveLabelsChanged({ kind, x, y, rays, clockwise, bar, equal, marks }) {
    const axes = [kind, x, y, rays, clockwise, bar, equal];
    const texts = marks.filter((mark) => mark.kind === "text");
    // A legend shows the style of each mark that has a label, but not its points.
    const legend = marks.filter(({ label }) => label).map((mark) => ({ ...mark, ...NO_POINTS }));
    const inputs = [axes, texts, legend, this.#size, styleVersion];
    const hasChanged = !isDeepEqual(inputs, this.#labelInputs);
    this.#labelInputs = inputs;
    return hasChanged;
  }

  /** How much the text and the lines are magnified. They grow more slowly than the canvas does. */
  get #zoom() {
    const shorterSide = Math.min(this.#size.width, this.#size.height);
    return Math.max(Math.sqrt(shorterSide / LARGEST_UNZOOMED_SIDE), 1);
  }

  /**
   * Return a pointer's position on the canvas, in the magnified pixels that the frame uses.
   * @param {MouseEvent} event
   * @returns {[number, number]}
   */
  #pixelUnder({ clientX, clientY }) {
    const { left, top } = this.canvas.getBoundingClientRect();
    return [(clientX - left) / this.#zoom, (clientY - top) / this.#zoom];
  }

  /**
   * Return the point under a pointer in the panel's coordinates, or undefined before any painting.
   * @param {MouseEvent} event
   * @param {Frame} [frame] an earlier frame to use instead of the present one. A drag can pass the
   *   frame that it began with, so that a change of the axes does not move the dragged point.
   */
  pointUnder(event, frame = this.frame) {
    return frame?.fromPixel(...this.#pixelUnder(event));
  }

  /**
   * Return the index of the point that is nearest to a pointer, or −1 if none is near enough.
   * @param {MouseEvent} event
   * @param {number[][]} points in the panel's coordinates
   * @param {number} maxDistance in pixels
   */
  indexOfNearest(event, points, maxDistance) {
    const { frame } = this;
    if (!frame) return -1;
    const [pointerX, pointerY] = this.#pixelUnder(event);
    const distances = points.map(([x, y]) => {
      const [pixelX, pixelY] = frame.toPixel(x, y);
      return Math.hypot(pointerX - pixelX, pointerY - pixelY);
    });
    const smallest = Math.min(...distances);
    return smallest <= maxDistance ? distances.indexOf(smallest) : -1;
  }
}
