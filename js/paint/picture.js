// Panels, their measurements and the design's settings as one picture, for saving.

import { paintUnlabelled } from "./board.js";
import { FONT, newCanvas, paintText } from "./pen.js";

/** @import { Panel } from "../bridge/python.d.ts" */
/** @import { Pen } from "./pen.js" */
/** @typedef {{ title: string, subtitle: string, footer: string, width: number, height: number, paint(pen: Pen): void }} Tile */

export const TILE_HEIGHT = 480;
const SHARPNESS = 2;
const HEAD = 66;
const LINE = 18;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {string} text
 * @param {number} width
 */
function wrap(context, text, width) {
  const lines = [""];
  for (const word of text.split(" ")) {
    if (context.measureText(`${lines.at(-1)} ${word}`).width > width) lines.push(word);
    else lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}

/**
 * @param {Panel} panel
 * @param {number} [height] a smaller tile has larger type for its size
 * @returns {Tile}
 */
export function tileOf(panel, height = TILE_HEIGHT) {
  const readings = (panel.readings ?? []).map(({ label, text }) =>
    `${label} ${text}`.replaceAll(" ", "\u00a0"),
  );
  const width = panel.wide
    ? 2 * height
    : height + (panel.kind === "polar" || height < TILE_HEIGHT ? 60 : 0);
  return {
    width,
    height,
    title: panel.title,
    subtitle: panel.subtitle.replaceAll("\n", ";  "),
    footer: readings.join("    "),
    paint: (pen) => paintUnlabelled(pen, panel, width, height).paintLabels(pen),
  };
}

/**
 * Always in the light theme, to go on paper.
 * @param {Tile[]} tiles
 * @param {string} caption
 */
export function paintTiles(tiles, caption) {
  const canvas = newCanvas();
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const pen = { context, colour: (/** @type {string} */ role) => BOOT.colours[role][0] };
  const width = tiles.reduce((sum, tile) => sum + tile.width, 0);
  context.font = `12px ${FONT}`;
  const lines = wrap(context, caption, width - 32);
  const bottom = Math.max(...tiles.map((tile) => tile.height));
  const height = HEAD + bottom + LINE * (lines.length + 3.5);
  [canvas.width, canvas.height] = [width * SHARPNESS, height * SHARPNESS];
  context.scale(SHARPNESS, SHARPNESS);
  context.fillStyle = pen.colour("card");
  context.fillRect(0, 0, width, height);
  let left = 0;
  for (const { title, subtitle, footer, width, paint } of tiles) {
    context.save();
    context.translate(left, HEAD);
    left += width;
    context.font = `600 ${bottom < TILE_HEIGHT ? 13 : 16}px ${FONT}`;
    paintText(pen, title, [width / 2, -46], { role: "ink" });
    context.font = `12px ${FONT}`;
    for (const [row, line] of wrap(context, subtitle, width - 16).entries()) {
      paintText(pen, line, [width / 2, 15 * row - 27]);
    }
    for (const [row, line] of wrap(context, footer, width - 16).entries()) {
      paintText(pen, line, [width / 2, bottom + LINE * (row + 0.5)], { role: "ink" });
    }
    paint(pen);
    context.restore();
  }
  context.font = `12px ${FONT}`;
  for (const [row, line] of lines.entries()) {
    paintText(pen, line, [width / 2, HEAD + bottom + LINE * (row + 3)]);
  }
  return canvas;
}
