// What every painter shares: the pen, text and a sharp, clear canvas.

/**
 * A panel's grid and labels, and the mapping between its coordinates and pixels.
 * @typedef {object} Frame
 * @property {(x: number, y: number) => [number, number]} toPixel pixels of a point
 * @property {(left: number, top: number) => [number, number]} fromPixel the point under a pixel
 * @property {(pen: Pen) => void} paintGrid
 * @property {(pen: Pen) => void} [clip]
 * @property {(pen: Pen) => void} paintLabels
 */
/** @typedef {{ context: CanvasRenderingContext2D, colour(role: string): string, phase?: number }} Pen */

export const FONT = '"Lab Sans", "Lab Thai", system-ui, sans-serif';

export const prefersDark = matchMedia("(prefers-color-scheme: dark)");

/** @param {Record<string, string>} [attributes] */
export function newCanvas(attributes = {}) {
  const canvas = document.createElement("canvas");
  for (const [name, value] of Object.entries(attributes)) canvas.setAttribute(name, value);
  return canvas;
}

/** @param {string} role */
export const themeColour = (role) => BOOT.colours[role][Number(prefersDark.matches)];

/**
 * Text with a halo, so that it reads over a curve.
 * @param {Pen} pen
 * @param {string} text
 * @param {[number, number]} at
 * @param {{ align?: CanvasTextAlign, role?: string, halo?: boolean }} [style]
 */
export function paintText({ context, colour }, text, at, style = {}) {
  context.textAlign = style.align ?? "center";
  context.textBaseline = "middle";
  if (style.halo) {
    context.strokeStyle = colour("card");
    context.lineWidth = 3;
    context.lineJoin = "round";
    context.strokeText(text, ...at);
  }
  context.fillStyle = colour(style.role ?? "muted");
  context.fillText(text, ...at);
}

/**
 * A canvas's context, cleared and scaled to CSS pixels; null while it has no size.
 * @param {HTMLCanvasElement} canvas
 * @param {number} width
 * @param {number} height
 * @param {number} [zoom] CSS pixels to each of those
 */
export function prepareCanvas(canvas, width, height, zoom = 1) {
  const [across, down] = [width, height].map((side) => Math.round(side * zoom * devicePixelRatio));
  const context = across && down ? canvas.getContext("2d") : null;
  if (!context) return null;
  if (canvas.width !== across || canvas.height !== down) {
    [canvas.width, canvas.height] = [across, down];
  }
  context.setTransform(across / width, 0, 0, down / height, 0, 0);
  context.clearRect(0, 0, width, height);
  return context;
}
