// The frame of a polar panel: its rings and rays, and labels that keep clear of one another.

import { paintLegendEntry } from "./keys.js";
import { FONT, paintText } from "./pen.js";

/** @import { Panel } from "../bridge/python.d.ts" */
/** @import { Frame, Pen } from "./pen.js" */
/** @typedef {{ left: number, right: number, top: number, bottom: number }} Box */
/** @typedef {(angle: number, distance: number) => [number, number]} Place */

const RADIANS = Math.PI / 180;
// All of these are in pixels.
const SMALLEST_LABELLED = 170; // the side of a canvas. A smaller plot is a thumbnail
const SIDE_MARGIN = 36;
const NARROW = 260; // the width of a canvas. A narrower one has no label on its left
const NARROW_SIDE_MARGIN = 27;
const TOP_MARGIN = 21;
const THUMBNAIL_MARGIN = 7;
const RIM_GAP = 8; // between the outer ring and a label, which leaves room for the beam's marker
const LABEL_HEIGHT = 11;
const PADDING = 2; // on each side of a label

/**
 * Lay out a polar panel on a canvas of the given size.
 * @param {Panel} panel
 * @param {number} width
 * @param {number} height
 * @returns {Frame}
 */
export function polarFrame(panel, width, height) {
  const { y: axis, rays = [], clockwise } = panel;
  const isThumbnail = Math.min(width, height) < SMALLEST_LABELLED;
  const [side, top] = isThumbnail
    ? [THUMBNAIL_MARGIN, THUMBNAIL_MARGIN]
    : [width < NARROW ? NARROW_SIDE_MARGIN : SIDE_MARGIN, TOP_MARGIN];
  const radius = Math.max(Math.min(width / 2 - side, height / 2 - top), 1);
  const scale = radius / (axis.high - axis.low);
  /** The pixel at an angle on the cut, and a distance in pixels from the centre. @type {Place} */
  const at = (angle, distance) => {
    const turn = (clockwise ? 90 - angle : angle) * RADIANS;
    return [width / 2 + distance * Math.cos(turn), height / 2 - distance * Math.sin(turn)];
  };
  return {
    toPixel: (angle, level) => at(angle, (level - axis.low) * scale),
    fromPixel(left, top) {
      const [right, up] = [left - width / 2, height / 2 - top];
      const turn = Math.atan2(up, right) / RADIANS;
      const angle = ((clockwise ? 90 - turn : turn) + 360) % 360;
      return [angle, axis.low + Math.hypot(right, up) / scale];
    },
    paintGrid({ context, colour }) {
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
    paintLabels(pen) {
      if (!isThumbnail) new PolarLabels(pen, at, radius, width, height).paint(panel);
    },
  };
}

/** Writes a polar panel's labels in order of importance, and leaves out any that has no room. */
class PolarLabels {
  /** The space that the labels so far have taken. @type {Box[]} */
  #taken = [];

  /**
   * @param {Pen} pen
   * @param {Place} at
   * @param {number} radius of the outer ring
   * @param {number} width
   * @param {number} height
   */
  constructor(pen, at, radius, width, height) {
    this.pen = pen;
    this.at = at;
    this.radius = radius;
    this.width = width;
    this.height = height;
  }

  /** @param {Panel} panel */
  paint({ y: axis, rays = [], clockwise, marks }) {
    this.pen.context.font = `${LABEL_HEIGHT}px ${FONT}`;
    for (const [angle, label, name] of rays) {
      if (angle % 90 === 0) this.#quarter(angle, label, name);
    }
    for (const mark of marks) {
      if (mark.label) this.#legendEntry(mark);
    }
    this.#rings(axis, clockwise ? 198 : 252); // both are down and a little to the left
    for (const [angle, label] of rays) {
      if (angle % 90 !== 0) this.#write(label, this.#outsideRim(angle, label));
    }
  }

  /**
   * Label one of the four main rays with its angle, and the name of its axis if it has one.
   * @param {number} angle
   * @param {string} label
   * @param {string} name
   */
  #quarter(angle, label, name) {
    const [x, y] = this.#outsideRim(angle, label);
    const isAtSide = Math.abs(y - this.height / 2) < 1;
    if (isAtSide) {
      const isWritten = this.#write(label, [x, y - (name ? 7 : 0)]);
      if (name && isWritten) this.#write(name, [x, y + 7], { role: "ink" });
    } else if (name) {
      this.#write(label, [x - this.#widthOf(label) / 2, y]);
      this.#write(name, [x + this.#widthOf(name) / 2 + 2 * PADDING + 0.1, y], { role: "ink" });
    } else {
      this.#write(label, [x, y]);
    }
  }

  /**
   * Label the rings along one ray. Curves touch the outer ring, so its label goes outside it.
   * @param {Panel["y"]} axis
   * @param {number} angle
   */
  #rings({ low, high, ticks, label: unit }, angle) {
    for (const [level, label] of [...ticks].reverse()) {
      const distance = ((level - low) / (high - low)) * this.radius;
      if (level === high) {
        const text = low < 0 ? `${label} ${unit}` : label;
        this.#write(text, this.#outsideRim(angle, text));
      } else if (distance > 2 * LABEL_HEIGHT) {
        this.#write(label, this.at(angle, distance), { halo: true });
      }
    }
  }

  /**
   * Name a curve in the first corner of the canvas that has room for it.
   * @param {Panel["marks"][number]} mark
   */
  #legendEntry(mark) {
    const size = 26 + this.#widthOf(`${mark.label}`);
    // On a canvas with room to spare, the corners are those of a frame around the plot.
    const side = Math.max(this.width / 2 - this.radius - 2 * SIDE_MARGIN, 0) + 2;
    const top = Math.max(this.height / 2 - this.radius - TOP_MARGIN, 0) + 8;
    const rows = [0, 1, 2].flatMap((row) => [top + 15 * row, this.height - top - 15 * row]);
    for (const y of rows) {
      for (const left of [side, this.width - side - size]) {
        const box = { left, right: left + size, top: y - 6, bottom: y + 6 };
        if (this.#distanceFromCentre(box) < this.radius + 2 || !this.#claim(box)) continue;
        paintLegendEntry(this.pen, mark, left, y);
        return;
      }
    }
  }

  /**
   * Return the centre of a label that stands just outside the outer ring.
   * @param {number} angle
   * @param {string} text
   */
  #outsideRim(angle, text) {
    const [x, y] = this.at(angle, 1);
    const [across, up] = [Math.abs(x - this.width / 2), Math.abs(y - this.height / 2)];
    const halfDepth = (across * this.#widthOf(text) + up * LABEL_HEIGHT) / 2;
    return this.at(angle, this.radius + RIM_GAP + halfDepth);
  }

  /**
   * Write a label around a point, unless it would touch another. Say whether it was written.
   * @param {string} text
   * @param {[number, number]} centre
   * @param {{ role?: string, halo?: boolean }} [style]
   */
  #write(text, [x, y], style) {
    const [across, down] = [this.#widthOf(text) / 2 + PADDING, LABEL_HEIGHT / 2 + 1];
    const box = { left: x - across, right: x + across, top: y - down, bottom: y + down };
    const isOnCanvas = x - across > -PADDING && x + across < this.width + PADDING;
    const hasRoom = isOnCanvas && this.#claim(box);
    if (hasRoom) paintText(this.pen, text, [x, y], style);
    return hasRoom;
  }

  /**
   * Take a box for a label, and say whether it was free.
   * @param {Box} box
   */
  #claim(box) {
    const overlaps = (/** @type {Box} */ other) =>
      box.left < other.right &&
      other.left < box.right &&
      box.top < other.bottom &&
      other.top < box.bottom;
    if (this.#taken.some(overlaps)) return false;
    this.#taken.push(box);
    return true;
  }

  /** @param {Box} box */
  #distanceFromCentre({ left, right, top, bottom }) {
    const [x, y] = [this.width / 2, this.height / 2];
    return Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
  }

  /** @param {string} text */
  #widthOf(text) {
    return this.pen.context.measureText(text).width;
  }
}
