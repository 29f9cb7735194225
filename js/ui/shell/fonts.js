// The page's two typefaces, which builder/fonts.py prepares: "Lab Sans" for Latin and Greek, and
// "Lab Thai". They are made from bytes and not from addresses, so they work from a disk, and under
// a host's policy against outside fonts. If one fails to load, the system's own typeface is used.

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
  repaint(); // a canvas, unlike other text, does not change when a font arrives
}

let thaiWasRequested = false;

/** Download and add the Thai typeface, unless that has already been tried. */
export async function useThaiFont() {
  if (thaiWasRequested) return;
  thaiWasRequested = true;
  const typeface = /** @type {Typeface} */ (await loadAsset("font").catch(() => ({})));
  await addTypeface("Lab Thai", typeface, { unicodeRange: "U+0E01-0E5B" });
}

// Lab Sans is inside the page's own script, and is added before that script reveals the page.
// The text is therefore never laid out in another typeface first.
addTypeface("Lab Sans", BOOT.typeface);
