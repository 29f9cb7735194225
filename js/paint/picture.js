// Paints several pictures side by side on one canvas, to be saved or printed.
//
// A panel is Python's description of one picture, and its readings are its measurements. Each
// picture is a tile, with a title and a subtitle above it and a footer below it. One caption, which
// describes the design, runs under all the tiles. Sizes are in pixels.

import { paintLabels, paintUnlabelled } from "./board.js";
import { FONT, lightColour, newCanvas, paintText } from "./pen.js";

/** @import { Panel } from "../bridge/python.d.ts" */
/** @import { Pen } from "./pen.js" */
/**
 * @typedef {object} Tile
 * @property {string} title
 * @property {string} subtitle
 * @property {string} footer
 * @property {number} width of the picture
 * @property {number} height of the picture, without the texts above and below it
 * @property {(pen: Pen) => void} paint paints the picture with its top left corner at (0, 0)
 */

/** The usual height of a tile's picture. */
export const TILE_HEIGHT = 480;
const EXTRA_WIDTH_FOR_LABELS = 60;
const PIXEL_RATIO = 2; // canvas pixels for each pixel of the layout, so that it looks sharp

const HEADER_HEIGHT = 66; // the room above the pictures, for titles and subtitles
const TITLE_Y = -46; // from the top of the picture
const SUBTITLE_Y = -27;
const SUBTITLE_LINE_HEIGHT = 15;
const LINE_HEIGHT = 18; // in the footers and the caption
const LINES_BEFORE_CAPTION = 3; // the room under the pictures, for the footers
const TILE_TEXT_MARGIN = 8; // on each side
const CAPTION_MARGIN = 16;
const TEXT_FONT = `12px ${FONT}`;

const NO_BREAK_SPACE = "\u00a0";

/**
 * Break a text at its spaces into lines that fit a width, in the context's present font.
 * @param {CanvasRenderingContext2D} context
 * @param {string} text
 * @param {number} maxWidth
 */
function wrapText(context, text, maxWidth) {
  const [firstWord, ...otherWords] = text.split(" ");
  const lines = [firstWord];
  for (const word of otherWords) {
    const longerLine = `${lines.at(-1)} ${word}`;
    if (context.measureText(longerLine).width > maxWidth) lines.push(word);
    else lines[lines.length - 1] = longerLine;
  }
  return lines;
}

/**
 * Choose the width of a panel's tile.
 * @param {Panel} panel
 * @param {number} height
 */
function tileWidth(panel, height) {
  if (panel.wide) return 2 * height;
  // Labels do not shrink with the picture, so a small tile needs extra room for them too.
  const needsRoomForLabels = panel.kind === "polar" || height < TILE_HEIGHT;
  return needsRoomForLabels ? height + EXTRA_WIDTH_FOR_LABELS : height;
}

/**
 * Create the tile for a panel. Its footer lists the panel's readings.
 * @param {Panel} panel
 * @param {number} [height] the labels do not shrink with it, so they look larger in a small tile
 * @returns {Tile}
 */
export function tileOf(panel, height = TILE_HEIGHT) {
  // A line may break between two readings, but not inside one.
  const readings = (panel.readings ?? []).map(({ label, text }) =>
    `${label} ${text}`.replaceAll(" ", NO_BREAK_SPACE),
  );
  const width = tileWidth(panel, height);
  return {
    width,
    height,
    title: panel.title,
    subtitle: panel.subtitle.replaceAll("\n", ";  "),
    footer: readings.join("    "),
    paint(pen) {
      const frame = paintUnlabelled(pen, panel, width, height);
      paintLabels(pen, panel, frame);
    },
  };
}

/**
 * Paint a tile's title and subtitle above the origin, and its footer under the row of pictures.
 * @param {Pen} pen
 * @param {Tile} tile
 * @param {number} rowHeight the height of the tallest picture in the row
 */
function paintTileTexts(pen, { title, subtitle, footer, width }, rowHeight) {
  const { context } = pen;
  const centre = width / 2;
  const maxWidth = width - 2 * TILE_TEXT_MARGIN;
  const titleSize = rowHeight < TILE_HEIGHT ? 13 : 16;
  context.font = `600 ${titleSize}px ${FONT}`;
  paintText(pen, title, [centre, TITLE_Y], { role: "ink" });
  context.font = TEXT_FONT;
  for (const [index, line] of wrapText(context, subtitle, maxWidth).entries()) {
    paintText(pen, line, [centre, SUBTITLE_Y + SUBTITLE_LINE_HEIGHT * index]);
  }
  for (const [index, line] of wrapText(context, footer, maxWidth).entries()) {
    paintText(pen, line, [centre, rowHeight + LINE_HEIGHT * (index + 0.5)], { role: "ink" });
  }
}

/**
 * Paint tiles in a row above a caption, and return the canvas. It is always in the light theme,
 * because it may go on paper.
 * @param {Tile[]} tiles
 * @param {string} caption
 */
export function paintTiles(tiles, caption) {
  const canvas = newCanvas();
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const pen = { context, colour: lightColour };

  const width = tiles.reduce((sum, tile) => sum + tile.width, 0);
  const rowHeight = Math.max(...tiles.map((tile) => tile.height));
  context.font = TEXT_FONT;
  const captionLines = wrapText(context, caption, width - 2 * CAPTION_MARGIN);
  const captionY = HEADER_HEIGHT + rowHeight + LINE_HEIGHT * LINES_BEFORE_CAPTION;
  const height = captionY + LINE_HEIGHT * (captionLines.length + 0.5);
  canvas.width = width * PIXEL_RATIO;
  canvas.height = height * PIXEL_RATIO;
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  context.fillStyle = pen.colour("card");
  context.fillRect(0, 0, width, height);

  let left = 0;
  for (const tile of tiles) {
    context.save();
    context.translate(left, HEADER_HEIGHT);
    paintTileTexts(pen, tile, rowHeight);
    tile.paint(pen);
    context.restore();
    left += tile.width;
  }
  context.font = TEXT_FONT; // resizing the canvas has reset the font
  for (const [index, line] of captionLines.entries()) {
    paintText(pen, line, [width / 2, captionY + LINE_HEIGHT * index]);
  }
  return canvas;
}
