// Paints marks. A mark is one thing in a picture: a line, some dots, arrows, a band, a text or an
// image. Python gives its points as two arrays, `x` and `y`, and a frame converts them to pixels.
//
// A pen holds the canvas's drawing context and the theme's colours. A mark names its colour by a
// role, such as "ink" for text, and the pen turns that role into a CSS colour.
//
// A ramp is a colour scale, and a shade is a value on it, from 0 to 1. `BOOT` is a global that the
// build writes into the page's script. Sizes are in pixels.

import { beginPathThrough } from "./path.js";
import { FONT, paintText } from "./pen.js";
import { BYTES_PER_COLOUR, RAMP_SIZE, rampTable } from "./ramps.js";

/** @import { Mark } from "../bridge/python.d.ts" */
/** @import { Frame, Pen } from "./pen.js" */
/** @typedef {(pen: Pen, frame: Frame, mark: Mark) => void} Painter */

/**
 * A mark with more points than this is crowded, and is painted in a simpler, faster way. A pattern
 * has that many if its array is more than 14 wavelengths long.
 */
const MAX_UNCROWDED_POINTS = 1400;
const MAX_ROUND_JOINS = 500; // a line of more points than this has mitred corners
const MITRE_LIMIT = 1.2; // line widths: a sharper corner is cut off, so that no lobe grows a spike
const DEFAULT_LINE_WIDTH = 1.75;
const FILL_OPACITY = 0.12;
const BAND_OPACITY = 0.14;

const DEFAULT_DOT_RADIUS = 3.5;
const HOLLOW_DOT_LINE_WIDTH = 1.25;
// On a narrow canvas, dots that have individual sizes are scaled down.
const NARROW_CANVAS_WIDTH = 400;
const NARROW_DOT_SCALE = 0.75;

const MAX_ARROWHEAD_LENGTH = 10;
const MAX_ARROWHEAD_FRACTION = 0.6; // of the arrow's length
const ARROWHEAD_HALF_ANGLE = 0.4; // radians

/** Pixel data cannot be scaled directly, so an image is put on this canvas first. */
const imageCanvas = document.createElement("canvas");

/**
 * Return the index of a shade's colour in a ramp's lookup table.
 * @param {number} shade
 */
function rampIndex(shade) {
  const clamped = Math.min(Math.max(shade, 0), 1);
  return Math.round(clamped * (RAMP_SIZE - 1));
}

/**
 * Return the CSS colour of a shade on a ramp.
 * @param {string} ramp
 * @param {number} shade
 */
function rampColour(ramp, shade) {
  const start = BYTES_PER_COLOUR * rampIndex(shade);
  const redGreenBlue = rampTable(ramp).subarray(start, start + 3);
  return `rgb(${redGreenBlue.join(",")})`;
}

/**
 * Paint a line through the points, and fill it if the mark asks. A NaN point makes a gap.
 * @type {Painter}
 */
function paintLine({ context }, { toPixel }, { x, y, fill }) {
  // Crowded lobes are clearer as a hairline, which is also far quicker to draw. The hairline is one
  // pixel of the screen wide, but never narrower than two thirds of a CSS pixel.
  const isCrowded = x.length > MAX_UNCROWDED_POINTS;
  if (isCrowded) context.lineWidth = 1 / Math.min(devicePixelRatio, 1.5);
  // On a curve of many points, mitred joins look the same as round ones, and are quicker to draw.
  context.lineJoin = x.length > MAX_ROUND_JOINS ? "miter" : "round";
  context.miterLimit = MITRE_LIMIT;
  beginPathThrough(context, x, y, toPixel);
  if (fill && !isCrowded) {
    context.globalAlpha = FILL_OPACITY;
    context.fill();
    context.globalAlpha = 1;
  }
  context.stroke();
}

/**
 * Paint a dot at each point. Each dot may have its own radius (`sizes`) and shade (`values`).
 * @type {Painter}
 */
function paintDots({ context }, { toPixel }, mark) {
  const { x, y, size = DEFAULT_DOT_RADIUS, sizes, hollow, values, ramp } = mark;
  context.lineWidth = HOLLOW_DOT_LINE_WIDTH;
  const isCrowded = x.length > MAX_UNCROWDED_POINTS;
  const isNarrow = context.canvas.width < NARROW_CANVAS_WIDTH * devicePixelRatio;
  const sizeScale = isNarrow ? NARROW_DOT_SCALE : 1;
  for (let i = 0; i < x.length; i++) {
    if (values && ramp) context.fillStyle = rampColour(ramp, values[i]);
    const [centreX, centreY] = toPixel(x[i], y[i]);
    const radius = sizes ? sizes[i] * sizeScale : size;
    if (isCrowded) {
      // A square is quicker to paint than a circle.
      context.fillRect(centreX - radius, centreY - radius, 2 * radius, 2 * radius);
      continue;
    }
    context.beginPath();
    context.arc(centreX, centreY, radius, 0, 2 * Math.PI);
    if (hollow) context.stroke();
    else context.fill();
  }
}

/**
 * Paint a line through the points, with an arrowhead at the end of each segment.
 * @type {Painter}
 */
function paintArrows(pen, frame, mark) {
  paintLine(pen, frame, mark);
  const { context } = pen;
  context.beginPath();
  for (let i = 1; i < mark.x.length; i++) {
    const [tailX, tailY] = frame.toPixel(mark.x[i - 1], mark.y[i - 1]);
    const [tipX, tipY] = frame.toPixel(mark.x[i], mark.y[i]);
    const arrowLength = Math.hypot(tipX - tailX, tipY - tailY);
    const headLength = Math.min(MAX_ARROWHEAD_LENGTH, MAX_ARROWHEAD_FRACTION * arrowLength);
    const towardsTail = Math.atan2(tailY - tipY, tailX - tipX);
    context.moveTo(tipX, tipY);
    for (const angle of [towardsTail - ARROWHEAD_HALF_ANGLE, towardsTail + ARROWHEAD_HALF_ANGLE]) {
      context.lineTo(tipX + headLength * Math.cos(angle), tipY + headLength * Math.sin(angle));
    }
  }
  context.fill();
}

/**
 * Return the rectangle in pixels whose bottom left and top right corners are a mark's two points.
 * @param {Frame} frame
 * @param {Mark} mark
 */
function rectangleOf({ toPixel }, { x, y }) {
  const [left, bottom] = toPixel(x[0], y[0]);
  const [right, top] = toPixel(x[1], y[1]);
  return { left, bottom, right, top };
}

/**
 * Paint a band, which is a pale rectangle that highlights a range.
 * @type {Painter}
 */
function paintBand({ context }, frame, mark) {
  const { left, bottom, right, top } = rectangleOf(frame, mark);
  context.globalAlpha = BAND_OPACITY;
  context.fillRect(left, top, right - left, bottom - top);
  context.globalAlpha = 1;
}

/**
 * Paint a mark's text at its one point. Text does not shrink with a small picture, so it is moved
 * sideways if it would run off the canvas.
 * @type {Painter}
 */
function paintTextMark(pen, frame, { x, y, text = "", align = "center", colour }) {
  pen.context.font = `12px ${FONT}`;
  const [anchorX, anchorY] = frame.toPixel(x[0], y[0]);
  const isOutOfView = anchorX < 0 || anchorX > frame.width;
  if (isOutOfView) return;
  const textWidth = pen.context.measureText(text).width;
  const widthBeforeAnchor = { left: 0, center: textWidth / 2, right: textWidth }[align];
  const left = Math.max(Math.min(anchorX - widthBeforeAnchor, frame.width - textWidth), 0);
  paintText(pen, text, [left, anchorY], { align: "left", role: colour, halo: true });
}

/**
 * Convert an image's shades to pixels.
 *
 * An image with a `quadrature` part is an animated wave, and each of its pixels is a phasor. The
 * real part is `values` − 0.5, because the shade 0.5 stands for zero. The imaginary part is
 * `quadrature`. At a phase φ, the wave is real × cos φ − imaginary × sin φ.
 * @param {Mark} mark
 * @param {number} phase in radians
 */
function imageDataOf({ values = new Float32Array(), quadrature, columns = 1, ramp = "" }, phase) {
  const image = new ImageData(columns, values.length / columns);
  // As 32-bit numbers, the four bytes of a colour are copied in one step.
  const pixels = new Uint32Array(image.data.buffer);
  const colours = new Uint32Array(rampTable(ramp).buffer);
  const cos = Math.cos(phase);
  const sin = Math.sin(phase);
  for (let i = 0; i < values.length; i++) {
    const shade = quadrature ? 0.5 + (values[i] - 0.5) * cos - quadrature[i] * sin : values[i];
    pixels[i] = colours[rampIndex(shade)];
  }
  return image;
}

/**
 * Paint an image, stretched over the rectangle between the mark's two points.
 * @type {Painter}
 */
function paintImage({ context, phase = 0 }, frame, mark) {
  const image = imageDataOf(mark, phase);
  imageCanvas.width = image.width;
  imageCanvas.height = image.height;
  imageCanvas.getContext("2d")?.putImageData(image, 0, 0);
  const { left, bottom, right, top } = rectangleOf(frame, mark);
  context.save();
  // This maps the unit square to the rectangle upside down, as the image's first row is its bottom.
  context.transform(right - left, 0, 0, top - bottom, left, bottom);
  context.drawImage(imageCanvas, 0, 0, 1, 1);
  context.restore();
}

/** @type {Record<Mark["kind"], Painter>} */
const PAINTERS = {
  line: paintLine,
  dots: paintDots,
  arrows: paintArrows,
  band: paintBand,
  text: paintTextMark,
  image: paintImage,
};

/**
 * Paint a mark of any kind, in its own colour, line width and dash pattern.
 * @param {Pen} pen
 * @param {Frame} frame
 * @param {Mark} mark
 */
export function paintMark(pen, frame, mark) {
  const { context } = pen;
  context.strokeStyle = context.fillStyle = pen.colour(mark.colour);
  context.lineWidth = mark.width ?? DEFAULT_LINE_WIDTH;
  context.setLineDash(BOOT.dashes[mark.dash ?? 0]);
  PAINTERS[mark.kind](pen, frame, mark);
}
