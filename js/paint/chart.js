// Lays out a panel that has rectangular coordinates.
//
// A panel is Python's description of one picture. A panel of kind "chart" shows its axes. A panel
// of kind "figure", such as a drawing of the array, shows none. A frame converts between a panel's
// coordinates and pixels, and paints its grid and labels. Sizes are in pixels.
//
// A panel's `marks` are the lines and dots in it, and those that have a label make up its legend.
// Its `bar` is a colour bar, if it has one. A pen is a canvas's 2-D context together with a
// function that gives the colour for a role, such as "grid", or "ink" for text.

import { layOutLegend, paintLegend } from "./legend.js";
import { FONT, paintText } from "./pen.js";
import { paintColourBar } from "./ramps.js";

/** @import { Axis, Panel } from "../bridge/python.d.ts" */
/** @import { Frame, Pen } from "./pen.js" */
/**
 * The rectangle of the canvas that the axes' ranges fill.
 * @typedef {{ left: number, top: number, width: number, height: number }} PlotArea
 */

const CHART_MARGINS = { left: 50, top: 12, right: 16, bottom: 38 };
const FIGURE_MARGINS = { left: 4, top: 4, right: 4, bottom: 4 };
const RIGHT_MARGIN_WITH_BAR = 70; // leaves room for a colour bar
const MIN_BAR_HEIGHT = 70;
const CLIP_OVERHANG = 4; // so that a dot on the edge of the plot area is not cut in half

// The room that one tick's label needs along its axis.
const X_LABEL_ROOM = 44;
const Y_LABEL_ROOM = 15;

// How far each kind of text is from the edge of the plot area.
const X_TICK_OFFSET = 12;
const X_TITLE_OFFSET = 29;
const Y_TICK_OFFSET = 6;
const Y_TITLE_OFFSET = 41;

/**
 * Find the plot area, by taking the margins and any legend from the canvas.
 * @param {Pen} pen
 * @param {Panel} panel
 * @param {number} canvasWidth
 * @param {number} canvasHeight
 * @returns {PlotArea}
 */
function plotAreaOf(pen, panel, canvasWidth, canvasHeight) {
  const isFigure = panel.kind === "figure";
  const margins = isFigure ? FIGURE_MARGINS : CHART_MARGINS;
  // A chart's legend goes above the plot area. A figure's legend is painted over its corner.
  const legend = isFigure ? [] : layOutLegend(pen, panel.marks, canvasWidth - margins.left);
  const top = margins.top + (legend.at(-1)?.y ?? 0);
  const rightMargin = panel.bar ? RIGHT_MARGIN_WITH_BAR : margins.right;
  const width = Math.max(canvasWidth - margins.left - rightMargin, 1);
  const height = Math.max(canvasHeight - top - margins.bottom, 1);
  const area = { left: margins.left, top, width, height };
  return panel.equal ? withEqualScales(area, panel) : area;
}

/**
 * Shrink a plot area about its centre, until one unit is equally long on both axes.
 * @param {PlotArea} area
 * @param {Panel} panel
 * @returns {PlotArea}
 */
function withEqualScales(area, { x: xAxis, y: yAxis }) {
  const xSpan = xAxis.high - xAxis.low;
  const ySpan = yAxis.high - yAxis.low;
  const scale = Math.min(area.width / xSpan, area.height / ySpan);
  const width = scale * xSpan;
  const height = scale * ySpan;
  const left = area.left + (area.width - width) / 2;
  const top = area.top + (area.height - height) / 2;
  return { left, top, width, height };
}

/**
 * Create the two functions that convert between a panel's coordinates and pixels.
 * @param {PlotArea} area
 * @param {Panel} panel
 * @returns {Pick<Frame, "toPixel" | "fromPixel">}
 */
function conversionsFor({ left, top, width, height }, { x: xAxis, y: yAxis }) {
  const xSpan = xAxis.high - xAxis.low;
  const ySpan = yAxis.high - yAxis.low;
  // The panel's y increases upwards, but a pixel's y increases downwards.
  return {
    toPixel: (x, y) => [
      left + ((x - xAxis.low) / xSpan) * width,
      top + ((yAxis.high - y) / ySpan) * height,
    ],
    fromPixel: (pixelX, pixelY) => [
      xAxis.low + ((pixelX - left) / width) * xSpan,
      yAxis.high - ((pixelY - top) / height) * ySpan,
    ],
  };
}

/**
 * Paint a chart's grid line at each tick, and the border of its plot area.
 * @param {Pen} pen
 * @param {Panel} panel
 * @param {PlotArea} area
 * @param {Frame["toPixel"]} toPixel
 */
function paintGrid({ context, colour }, panel, { left, top, width, height }, toPixel) {
  // Each line is a rectangle one pixel wide, centred on its tick.
  context.fillStyle = colour("grid");
  for (const [value] of panel.x.ticks) {
    const [x] = toPixel(value, 0);
    context.fillRect(x - 0.5, top, 1, height);
  }
  for (const [value] of panel.y.ticks) {
    const [, y] = toPixel(0, value);
    context.fillRect(left, y - 0.5, width, 1);
  }
  context.strokeStyle = colour("edge");
  context.lineWidth = 1;
  context.strokeRect(left, top, width, height);
}

/**
 * Keep all later painting within the plot area, or just outside it.
 * @param {Pen} pen
 * @param {PlotArea} area
 */
function clipTo({ context }, { left, top, width, height }) {
  const extra = CLIP_OVERHANG;
  context.beginPath();
  context.rect(left - extra, top - extra, width + 2 * extra, height + 2 * extra);
  context.clip();
}

/**
 * Choose the ticks to label: all of them if they fit, or else every second, third or nth tick.
 * @param {Axis} axis
 * @param {number} maxCount how many labels there is room for
 */
function ticksToLabel({ ticks }, maxCount) {
  const stride = Math.ceil(ticks.length / maxCount);
  return ticks.filter((_, index) => index % stride === 0);
}

/**
 * Label a chart's ticks, and write the title of each axis.
 * @param {Pen} pen
 * @param {Panel} panel
 * @param {PlotArea} area
 * @param {Frame["toPixel"]} toPixel
 */
function paintAxisLabels(pen, { x: xAxis, y: yAxis }, { left, top, width, height }, toPixel) {
  const { context } = pen;
  const bottom = top + height;
  context.font = `11px ${FONT}`;
  // The labels at the ends of an axis overhang the plot area, which gives a little more room.
  for (const [value, label] of ticksToLabel(xAxis, width / X_LABEL_ROOM + 0.5)) {
    const [x] = toPixel(value, 0);
    paintText(pen, label, [x, bottom + X_TICK_OFFSET]);
  }
  for (const [value, label] of ticksToLabel(yAxis, height / Y_LABEL_ROOM + 1)) {
    const [, y] = toPixel(0, value);
    paintText(pen, label, [left - Y_TICK_OFFSET, y], { align: "right" });
  }
  paintText(pen, xAxis.label, [left + width / 2, bottom + X_TITLE_OFFSET], { role: "ink" });
  context.save();
  context.translate(left - Y_TITLE_OFFSET, top + height / 2);
  context.rotate(-Math.PI / 2);
  paintText(pen, yAxis.label, [0, 0], { role: "ink" });
  context.restore();
}

/**
 * Paint a chart's legend above its plot area, and any colour bar on the right.
 * @param {Pen} pen
 * @param {Panel} panel
 * @param {PlotArea} area
 * @param {number} canvasWidth
 */
function paintChartLegends(pen, { marks, bar }, { left, top, width, height }, canvasWidth) {
  paintLegend(pen, marks, CHART_MARGINS.left, canvasWidth - CHART_MARGINS.left);
  if (!bar) return;
  // The bar starts a little below the top of the plot area, so that its unit fits above it.
  const barHeight = Math.max(height - 24, MIN_BAR_HEIGHT);
  const barTop = top + (height - barHeight) / 2 + 6;
  const barLeft = left + width + 12;
  paintColourBar(pen, bar, barLeft, barTop, barHeight);
}

/**
 * Paint a figure's legend as a column at its top left, and any colour bar on the right.
 * @param {Pen} pen
 * @param {Panel} panel
 * @param {PlotArea} area
 */
function paintFigureLegends(pen, { marks, bar }, { left, top, width, height }) {
  const legendLeft = Math.max(left - 30, 2); // it starts outside the plot area, if there is room
  paintLegend(pen, marks, legendLeft, 0); // a width of 0 puts each entry in a row of its own
  if (!bar) return;
  const barTop = top + height / 2 - 30; // so that the bar is roughly centred
  const barLeft = left + width + 8;
  paintColourBar(pen, bar, barLeft, barTop, MIN_BAR_HEIGHT);
}

/**
 * Lay out a chart or a figure on a canvas of the given size.
 * @param {Pen} measuringPen used only to measure the legend's text
 * @param {Panel} panel
 * @param {number} width
 * @param {number} height
 * @returns {Frame}
 */
export function chartFrame(measuringPen, panel, width, height) {
  const area = plotAreaOf(measuringPen, panel, width, height);
  const { toPixel, fromPixel } = conversionsFor(area, panel);
  if (panel.kind === "figure") {
    return {
      width,
      toPixel,
      fromPixel,
      paintGrid() {}, // a figure has no grid
      paintLabels: (pen) => paintFigureLegends(pen, panel, area),
    };
  }
  return {
    width,
    toPixel,
    fromPixel,
    paintGrid: (pen) => paintGrid(pen, panel, area, toPixel),
    clip: (pen) => clipTo(pen, area),
    paintLabels(pen) {
      paintAxisLabels(pen, panel, area, toPixel);
      paintChartLegends(pen, panel, area, width);
    },
  };
}
