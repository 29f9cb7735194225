// Loads the page's two typefaces: "Lab Sans" for Latin and Greek, and "Lab Thai". If one fails to
// load, the system's own typeface is used. builder/fonts.py prepares them.
//
// The browser is given each font as bytes, not as a URL. The fonts then work when the page is
// opened from a disk, and on a site whose security policy forbids downloading fonts.

import { fromBase64 } from "../../bridge/bytes.js";
import { loadAsset } from "../../bridge/start/assets.js";
import { repaint } from "../../paint/board.js";

/** @typedef {Record<string, string>} Typeface a WOFF2 file in base64, for each CSS weight */

/**
 * Make a typeface available to the styles and the canvases.
 * @param {string} family its name in CSS
 * @param {Typeface} typeface
 * @param {FontFaceDescriptors} [descriptors]
 */
async function addTypeface(family, typeface, descriptors = {}) {
  const faces = Object.entries(typeface).map(
    ([weight, file]) => new FontFace(family, fromBase64(file), { ...descriptors, weight }),
  );
  for (const face of faces) document.fonts.add(face);
  await Promise.allSettled(faces.map((face) => face.load()));
  repaint(); // the browser redraws HTML text in a new font, but not the text on a canvas
}

let thaiWasRequested = false;

/** Download and add the Thai typeface, unless that has already been tried. */
export async function loadThaiFont() {
  if (thaiWasRequested) return;
  thaiWasRequested = true;
  const typeface = /** @type {Typeface} */ (await loadAsset("font").catch(() => ({})));
  await addTypeface("Lab Thai", typeface, { unicodeRange: "U+0E01-0E5B" });
}

// Lab Sans is in `BOOT`, a global that the build writes into the page's script. It is added before
// that script reveals the page, so the text is never laid out in another typeface first.
addTypeface("Lab Sans", BOOT.typeface);
