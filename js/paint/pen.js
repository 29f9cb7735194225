// The types and helpers that all the painting code shares.
//
// A panel is Python's description of one picture, in that picture's own coordinates. Python names
// each colour by its role, such as "ink" for text, "muted" for lesser text, or "card" for the
// background. `BOOT`, a global that the build writes into the page's script, has each role's colour
// in the light theme and in the dark theme.

/**
 * What to paint with.
 * @typedef {object} Pen
 * @property {CanvasRenderingContext2D} context
 * @property {(role: string) => string} colour gives the CSS colour for a role
 * @property {number} [phase] how far an animated wave is through its cycle, in radians
 */
/**
 * A panel's axes, laid out on a canvas of a certain size.
 * @typedef {object} Frame
 * @property {number} width the canvas's width in pixels
 * @property {(x: number, y: number) => [number, number]} toPixel converts a point from the panel's
 *   coordinates to pixels. In a polar panel, x is an angle in degrees and y is a level.
 * @property {(pixelX: number, pixelY: number) => [number, number]} fromPixel converts it back
 * @property {(pen: Pen) => void} paintGrid
 * @property {(pen: Pen) => void} [clip] keeps later painting within the axes
 * @property {(pen: Pen) => void} paintLabels paints the axes' labels, and any legend or colour bar
 */
/**
 * @typedef {object} TextStyle
 * @property {CanvasTextAlign} [align] centred by default
 * @property {string} [role] the text's colour, which is "muted" by default
 * @property {boolean} [halo] whether to outline the text, so that it can be read over a curve
 */

export const FONT = '"Lab Sans", "Lab Thai", system-ui, sans-serif';

export const prefersDark = matchMedia("(prefers-color-scheme: dark)");

/**
 * Return a role's colour in the theme that the student is using.
 * @param {string} role
 */
export function themeColour(role) {
  const [light, dark] = BOOT.colours[role];
  return prefersDark.matches ? dark : light;
}

/**
 * Return a role's colour in the light theme, which saved and printed pictures use.
 * @param {string} role
 */
export function lightColour(role) {
  const [light] = BOOT.colours[role];
  return light;
}

/**
 * Create a <canvas> with the given attributes.
 * @param {Record<string, string>} [attributes]
 */
export function newCanvas(attributes = {}) {
  const canvas = document.createElement("canvas");
  for (const [name, value] of Object.entries(attributes)) canvas.setAttribute(name, value);
  return canvas;
}

/**
 * Paint one line of text in the context's present font, centred vertically on a point.
 * @param {Pen} pen
 * @param {string} text
 * @param {[number, number]} point in pixels
 * @param {TextStyle} [style]
 */
export function paintText({ context, colour }, text, point, style = {}) {
  context.textAlign = style.align ?? "center";
  context.textBaseline = "middle";
  if (style.halo) {
    context.strokeStyle = colour("card");
    context.lineWidth = 3;
    context.lineJoin = "round";
    context.strokeText(text, ...point);
  }
  context.fillStyle = colour(style.role ?? "muted");
  context.fillText(text, ...point);
}

/**
 * Clear a canvas, and match its resolution to the screen's so that it looks sharp.
 *
 * Return its context, or null if the size is zero. The context is scaled so that the canvas
 * measures `width` by `height`. These units are what the painting code calls pixels.
 * @param {HTMLCanvasElement} canvas
 * @param {number} width
 * @param {number} height
 * @param {number} [zoom] how many CSS pixels each unit of `width` and `height` covers
 */
export function prepareCanvas(canvas, width, height, zoom = 1) {
  const deviceWidth = Math.round(width * zoom * devicePixelRatio);
  const deviceHeight = Math.round(height * zoom * devicePixelRatio);
  const context = deviceWidth && deviceHeight ? canvas.getContext("2d") : null;
  if (!context) return null;
  if (canvas.width !== deviceWidth || canvas.height !== deviceHeight) {
    canvas.width = deviceWidth;
    canvas.height = deviceHeight;
  }
  context.setTransform(deviceWidth / width, 0, 0, deviceHeight / height, 0, 0);
  context.clearRect(0, 0, width, height);
  return context;
}
