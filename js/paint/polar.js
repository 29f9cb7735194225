// Lays out a polar plot: its grid of rings and rays, and labels that keep clear of one another.
//
// A panel is Python's description of one picture, and a mark is one thing in it, such as a curve.
// A polar panel's `y` axis is the level, from the centre (`low`) to the outer ring (`high`), with a
// ring at each tick. Its `rays` are the grid lines from the centre. Each ray is [angle, label, name
// of the axis in space that it lies along], and each tick is [level, label]. Angles are in degrees.
//
// A frame converts an angle and a level to a pixel and back, and paints the grid and the labels.
// A pen holds the canvas's context, and gives the theme's colour for a role, such as "grid".

import { FIRST_ROW_Y, LABEL_OFFSET, paintLegendEntry, ROW_HEIGHT } from "./legend.js";
import { FONT, paintText } from "./pen.js";

/** @import { Axis, Mark, Panel } from "../bridge/python.d.ts" */
/** @import { Frame, Pen, TextStyle } from "./pen.js" */
/** @typedef {{ left: number, right: number, top: number, bottom: number }} Box */
/**
 * Gives the pixel at an angle on the plot, and at a distance in pixels from its centre.
 * @typedef {(angle: number, distance: number) => [number, number]} PixelAt
 */

const RADIANS_PER_DEGREE = Math.PI / 180;
// All of these are in pixels.
const MIN_LABELLED_SIZE = 170; // a canvas with a shorter side is a thumbnail, and has no labels
const NARROW_WIDTH = 260; // a narrower canvas has smaller side margins, with room for fewer labels
const SIDE_MARGIN = 36;
const NARROW_SIDE_MARGIN = 27;
const TOP_MARGIN = 21;
const THUMBNAIL_MARGIN = 7;
const RIM_GAP = 8; // between the outer ring and a label, which leaves room for the beam's marker
const LABEL_HEIGHT = 11;
const PADDING = 2; // on each side of a label
const STACKED_OFFSET = 7; // from a point to each of two labels, one above it and one below it
const LEGEND_ENTRY_HEIGHT = 12;

/**
 * Return the radius of the largest outer ring that leaves room for its labels on a canvas.
 * @param {number} width
 * @param {number} height
 * @param {boolean} isThumbnail
 */
function outerRadius(width, height, isThumbnail) {
  const labelledSideMargin = width < NARROW_WIDTH ? NARROW_SIDE_MARGIN : SIDE_MARGIN;
  const sideMargin = isThumbnail ? THUMBNAIL_MARGIN : labelledSideMargin;
  const topMargin = isThumbnail ? THUMBNAIL_MARGIN : TOP_MARGIN;
  return Math.max(Math.min(width / 2 - sideMargin, height / 2 - topMargin), 1);
}

/**
 * Lay out a polar panel on a canvas of the given size.
 * @param {Panel} panel
 * @param {number} width
 * @param {number} height
 * @returns {Frame}
 */
export function polarFrame(panel, width, height) {
  // The plot's angles run either clockwise from the top, or anticlockwise from the right.
  // A screen angle always runs anticlockwise from the right.
  const { y: levelAxis, rays = [], clockwise } = panel;
  const isThumbnail = Math.min(width, height) < MIN_LABELLED_SIZE;
  const radius = outerRadius(width, height, isThumbnail);
  const pixelsPerLevel = radius / (levelAxis.high - levelAxis.low);
  const centreX = width / 2;
  const centreY = height / 2;
  /** @type {PixelAt} */
  const pixelAt = (angle, distance) => {
    const screenAngle = (clockwise ? 90 - angle : angle) * RADIANS_PER_DEGREE;
    return [centreX + distance * Math.cos(screenAngle), centreY - distance * Math.sin(screenAngle)];
  };
  return {
    width,
    toPixel: (angle, level) => pixelAt(angle, (level - levelAxis.low) * pixelsPerLevel),
    fromPixel(pixelX, pixelY) {
      const right = pixelX - centreX;
      const up = centreY - pixelY;
      const screenAngle = Math.atan2(up, right) / RADIANS_PER_DEGREE;
      const angle = clockwise ? 90 - screenAngle : screenAngle;
      const level = levelAxis.low + Math.hypot(right, up) / pixelsPerLevel;
      return [(angle + 360) % 360, level];
    },
    paintGrid({ context, colour }) {
      context.lineWidth = 1;
      context.strokeStyle = colour("grid");
      for (const [angle] of rays) {
        context.beginPath();
        context.moveTo(centreX, centreY);
        context.lineTo(...pixelAt(angle, radius));
        context.stroke();
      }
      for (const [level] of levelAxis.ticks) {
        const ringRadius = Math.max(level - levelAxis.low, 0) * pixelsPerLevel;
        context.strokeStyle = colour(level === levelAxis.high ? "edge" : "grid");
        context.beginPath();
        context.arc(centreX, centreY, ringRadius, 0, 2 * Math.PI);
        context.stroke();
      }
    },
    paintLabels(pen) {
      if (!isThumbnail) new PolarLabels(pen, pixelAt, radius, width, height).paint(panel);
    },
  };
}

/**
 * Say whether two boxes overlap.
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** Writes a polar panel's labels in order of importance, and leaves out any that has no room. */
class PolarLabels {
  /** The space that the labels so far have taken. @type {Box[]} */
  #takenBoxes = [];

  /**
   * @param {Pen} pen
   * @param {PixelAt} pixelAt
   * @param {number} radius of the outer ring
   * @param {number} width of the canvas
   * @param {number} height of the canvas
   */
  constructor(pen, pixelAt, radius, width, height) {
    this.pen = pen;
    this.pixelAt = pixelAt;
    this.radius = radius;
    this.width = width;
    this.height = height;
  }

  /**
   * Label the four main rays, then the curves, then the rings, and then the other rays.
   * @param {Panel} panel
   */
  paint({ y: levelAxis, rays = [], clockwise, marks }) {
    this.pen.context.font = `${LABEL_HEIGHT}px ${FONT}`;
    for (const [angle, label, axisName] of rays) {
      if (angle % 90 === 0) this.#labelMainRay(angle, label, axisName);
    }
    for (const mark of marks) {
      if (mark.label) this.#labelCurve(mark);
    }
    const downAndSlightlyLeft = clockwise ? 198 : 252;
    this.#labelRings(levelAxis, downAndSlightlyLeft);
    for (const [angle, label] of rays) {
      if (angle % 90 !== 0) this.#tryToWrite(label, this.#outsideRim(angle, label));
    }
  }

  /**
   * Label a horizontal or vertical ray with its angle, and the name of its axis if it has one.
   * @param {number} angle
   * @param {string} label the angle as text
   * @param {string} axisName the axis in space that the ray lies along, or ""
   */
  #labelMainRay(angle, label, axisName) {
    const [x, y] = this.#outsideRim(angle, label);
    const isHorizontal = Math.abs(y - this.height / 2) < 1;
    if (!axisName) {
      this.#tryToWrite(label, [x, y]);
    } else if (isHorizontal) {
      // The side margins are narrow, so the name goes under the angle.
      const isWritten = this.#tryToWrite(label, [x, y - STACKED_OFFSET]);
      if (isWritten) this.#tryToWrite(axisName, [x, y + STACKED_OFFSET], { role: "ink" });
    } else {
      // The name follows the angle. The extra 0.1 stops their boxes from overlapping by rounding.
      const nameX = x + this.#widthOf(axisName) / 2 + 2 * PADDING + 0.1;
      this.#tryToWrite(label, [x - this.#widthOf(label) / 2, y]);
      this.#tryToWrite(axisName, [nameX, y], { role: "ink" });
    }
  }

  /**
   * Write each ring's level where the line at `angle` crosses that ring. The outer ring's label
   * goes outside the plot, because the curves reach that ring and would run through the label.
   * @param {Axis} levelAxis
   * @param {number} angle
   */
  #labelRings({ low, high, ticks, label: unit }, angle) {
    const isInDecibels = low < 0; // a linear scale is never negative
    const outermostFirst = [...ticks].reverse();
    for (const [level, label] of outermostFirst) {
      const distance = ((level - low) / (high - low)) * this.radius;
      const isClearOfCentre = distance > 2 * LABEL_HEIGHT;
      if (level === high) {
        const text = isInDecibels ? `${label} ${unit}` : label;
        this.#tryToWrite(text, this.#outsideRim(angle, text));
      } else if (isClearOfCentre) {
        this.#tryToWrite(label, this.pixelAt(angle, distance), { halo: true });
      }
    }
  }

  /**
   * Paint a curve's legend entry in the first corner that has room for it.
   * @param {Mark} mark
   */
  #labelCurve(mark) {
    const entryWidth = LABEL_OFFSET + PADDING + this.#widthOf(`${mark.label}`);
    const halfHeight = LEGEND_ENTRY_HEIGHT / 2;
    for (const [left, y] of this.#legendPositions(entryWidth)) {
      const box = { left, right: left + entryWidth, top: y - halfHeight, bottom: y + halfHeight };
      const touchesPlot = this.#distanceFromCentre(box) < this.radius + PADDING;
      if (!touchesPlot && this.#tryToReserve(box)) {
        paintLegendEntry(this.pen, mark, left, y);
        return;
      }
    }
  }

  /**
   * List the positions to try for a legend entry: the four corners, and then two more rows inwards.
   * Each position is the x of the entry's left edge, and the y of its middle.
   * @param {number} entryWidth
   */
  #legendPositions(entryWidth) {
    // On a canvas with room to spare, the entries stay near the plot and not at the canvas's edges.
    const insetX = Math.max(this.width / 2 - this.radius - 2 * SIDE_MARGIN, 0) + PADDING;
    const insetY = Math.max(this.height / 2 - this.radius - TOP_MARGIN, 0) + FIRST_ROW_Y;
    const onLeft = insetX;
    const onRight = this.width - insetX - entryWidth;
    const positions = [];
    for (let row = 0; row < 3; row++) {
      const above = insetY + ROW_HEIGHT * row;
      const below = this.height - insetY - ROW_HEIGHT * row;
      positions.push([onLeft, above], [onRight, above], [onLeft, below], [onRight, below]);
    }
    return positions;
  }

  /**
   * Return the centre of a label that stands just outside the outer ring.
   * @param {number} angle
   * @param {string} text
   */
  #outsideRim(angle, text) {
    // Along its ray, a label takes up its width if the ray is horizontal, its height if the ray is
    // vertical, and some of each in between.
    const [x, y] = this.pixelAt(angle, 1);
    const horizontalPart = Math.abs(x - this.width / 2);
    const verticalPart = Math.abs(y - this.height / 2);
    const extentAlongRay = horizontalPart * this.#widthOf(text) + verticalPart * LABEL_HEIGHT;
    return this.pixelAt(angle, this.radius + RIM_GAP + extentAlongRay / 2);
  }

  /**
   * Write a label centred on a point, unless it would touch another label or run off either side of
   * the canvas. Say whether it was written.
   * @param {string} text
   * @param {[number, number]} centre
   * @param {TextStyle} [style]
   */
  #tryToWrite(text, [x, y], style) {
    const halfWidth = this.#widthOf(text) / 2 + PADDING;
    const halfHeight = LABEL_HEIGHT / 2 + 1;
    const box = {
      left: x - halfWidth,
      right: x + halfWidth,
      top: y - halfHeight,
      bottom: y + halfHeight,
    };
    const isOnCanvas = box.left > -PADDING && box.right < this.width + PADDING;
    const hasRoom = isOnCanvas && this.#tryToReserve(box);
    if (hasRoom) paintText(this.pen, text, [x, y], style);
    return hasRoom;
  }

  /**
   * Reserve a box for a label if the box is free, and say whether it was.
   * @param {Box} box
   */
  #tryToReserve(box) {
    if (this.#takenBoxes.some((taken) => overlap(box, taken))) return false;
    this.#takenBoxes.push(box);
    return true;
  }

  /**
   * Return the distance from the centre of the plot to the nearest point of a box.
   * @param {Box} box
   */
  #distanceFromCentre({ left, right, top, bottom }) {
    const centreX = this.width / 2;
    const centreY = this.height / 2;
    const gapX = Math.max(left - centreX, centreX - right, 0);
    const gapY = Math.max(top - centreY, centreY - bottom, 0);
    return Math.hypot(gapX, gapY);
  }

  /**
   * Measure the width of a label's text in pixels.
   * @param {string} text
   */
  #widthOf(text) {
    return this.pen.context.measureText(text).width;
  }
}
