// Colour ramps, and the colour bar that explains one.
//
// A ramp is a colour scale, which gives a colour to each value from 0 to 1. It is defined by its
// stops: a few evenly spaced colours. `BOOT`, a global that the build writes into the page's
// script, has the stops of each ramp by name. Sizes are in pixels.

import { FONT, paintText } from "./pen.js";

/** @import { Bar } from "../bridge/python.d.ts" */
/** @import { Pen } from "./pen.js" */

/** How many colours a ramp's lookup table has. */
export const RAMP_SIZE = 256;
/** Each of those colours is four bytes: red, green, blue and alpha. */
export const BYTES_PER_COLOUR = 4;

const BAR_WIDTH = 10;
const BAR_LABEL_GAP = 4; // between the bar and the labels of its ticks
const BAR_UNIT_RISE = 12; // from the top of the bar to a unit that is written above it

/** The lookup tables that have been built, by name. @type {Map<string, Uint8ClampedArray>} */
const tables = new Map();

/**
 * Convert "#rrggbb" or "#rrggbbaa" to its red, green, blue and alpha, each from 0 to 255.
 * @param {string} hex
 */
function parseColour(hex) {
  const digits = hex.slice(1).padEnd(8, "f"); // a colour with no alpha is opaque
  return [0, 2, 4, 6].map((start) => Number.parseInt(digits.slice(start, start + 2), 16));
}

/**
 * Build a ramp's lookup table by linear interpolation between its stops.
 * @param {string} name
 */
function buildTable(name) {
  const stops = BOOT.ramps[name].map(parseColour);
  const table = new Uint8ClampedArray(RAMP_SIZE * BYTES_PER_COLOUR);
  for (let index = 0; index < RAMP_SIZE; index++) {
    // The 0.001 keeps the value below 1, so that even the last colour has a stop above it.
    const value = index / (RAMP_SIZE - 1 + 0.001);
    const position = value * (stops.length - 1);
    const below = stops[Math.floor(position)];
    const above = stops[Math.floor(position) + 1];
    const fraction = position % 1;
    const colour = below.map((low, channel) => low + (above[channel] - low) * fraction);
    table.set(colour, index * BYTES_PER_COLOUR);
  }
  return table;
}

/**
 * Return a ramp's lookup table: the bytes of all its colours, from the value 0 to the value 1.
 * @param {string} name
 */
export function rampTable(name) {
  let table = tables.get(name);
  if (!table) {
    table = buildTable(name);
    tables.set(name, table);
  }
  return table;
}

/**
 * Paint a vertical colour bar, with the labels of its ticks on its right.
 * @param {Pen} pen
 * @param {Bar} bar its `label` is the unit of its values
 * @param {number} left
 * @param {number} top
 * @param {number} height
 */
export function paintColourBar(pen, { ramp, low, high, ticks, label: unit }, left, top, height) {
  const { context } = pen;
  const gradient = context.createLinearGradient(0, top + height, 0, top);
  const stops = BOOT.ramps[ramp];
  for (const [i, stop] of stops.entries()) gradient.addColorStop(i / (stops.length - 1), stop);
  context.fillStyle = gradient;
  context.fillRect(left, top, BAR_WIDTH, height);

  context.font = `10px ${FONT}`;
  // A unit of one character, such as °, follows each number. A longer unit goes above the bar.
  const isUnitShort = unit.length < 2;
  const labelLeft = left + BAR_WIDTH + BAR_LABEL_GAP;
  for (const [value, label] of ticks) {
    const y = top + (height * (high - value)) / (high - low);
    paintText(pen, isUnitShort ? label + unit : label, [labelLeft, y], { align: "left" });
  }
  if (!isUnitShort) paintText(pen, unit, [left, top - BAR_UNIT_RISE], { align: "left" });
}
