// A canvas that shows a panel, sharp at any size, pixel ratio and theme.

import { make } from "../dom.js";
import { polarFrame } from "./frames.js";
import { paintMark } from "./marks.js";

/** @import { Panel } from "../types.d.ts" */
/** @import { Frame, Pen } from "./frames.js" */

export const dark = matchMedia("(prefers-color-scheme: dark)");

/** @param {string} role */
export const themed = (role) => BOOT.colours[role][Number(dark.matches)];

/** @type {Set<Board>} */
const boards = new Set();

/** Paint everything again: the theme, the pixel ratio or a font has changed. */
export function repaint() {
  for (const board of boards) board.paint();
}

function watchPixelRatio() {
  const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  query.addEventListener("change", watchPixelRatio, { once: true });
  repaint();
}
watchPixelRatio();
dark.addEventListener("change", repaint);

/**
 * @param {Pen} pen
 * @param {Panel} panel
 * @param {number} width
 * @param {number} height
 */
export function paintPanel(pen, panel, width, height) {
  const frame = polarFrame(panel, width, height);
  pen.context.lineJoin = "round";
  frame.grid(pen);
  for (const mark of panel.marks) paintMark(pen, frame, mark);
  frame.labels(pen);
  return frame;
}

export class Board {
  /** @type {Panel | undefined} */
  panel;
  /** @type {Frame | undefined} */
  frame;
  /** Painted over the panel. @type {((pen: Pen, frame: Frame) => void) | undefined} */
  overlay;
  /** @type {number[] | undefined} */
  #size;

  /** @param {Record<string, string>} [attributes] */
  constructor(attributes = {}) {
    this.canvas = make("canvas", { role: "img", ...attributes });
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
    this.panel = panel;
    this.canvas.setAttribute("aria-label", panel.description);
    this.paint();
  }

  paint() {
    const { canvas, panel } = this;
    if (!panel) return;
    // Asking for the size forces a layout, so the observer's last answer is used when there is one.
    if (!this.#size?.[0]) {
      const { width, height } = canvas.getBoundingClientRect();
      this.#size = [width, height];
    }
    const [width, height] = this.#size;
    const [across, down] = this.#size.map((side) => Math.round(side * devicePixelRatio));
    const context = across && down && canvas.getContext("2d");
    if (!context) return;
    if (canvas.width !== across || canvas.height !== down) {
      [canvas.width, canvas.height] = [across, down];
    }
    context.setTransform(across / width, 0, 0, down / height, 0, 0);
    context.clearRect(0, 0, width, height);
    const pen = { context, colour: themed };
    this.frame = paintPanel(pen, panel, width, height);
    this.overlay?.(pen, this.frame);
  }

  /**
   * The panel's coordinates under a pointer.
   * @param {MouseEvent} event
   */
  locate(event) {
    const { left, top } = this.canvas.getBoundingClientRect();
    return this.frame?.locate(event.clientX - left, event.clientY - top);
  }
}
