// The language switch, and the Thai font, which an English page loads only once it is ready.

import { fromBase64 } from "../../bridge/bytes.js";
import { loadAsset } from "../../bridge/start/assets.js";
import { repaint } from "../../paint/board.js";
import { button, find } from "../dom.js";
import { setLanguage } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */

let fontAsked = false;

/** If it cannot be loaded, the system's own Thai is used. */
async function useFont() {
  if (fontAsked) return;
  fontAsked = true;
  const weights = /** @type {Record<string, string>} */ (await loadAsset("font").catch(() => ({})));
  for (const [weight, data] of Object.entries(weights)) {
    const descriptors = { weight, unicodeRange: "U+0E01-0E5B" };
    document.fonts.add(await new FontFace("Lab Thai", fromBase64(data), descriptors).load());
  }
  repaint();
}

/**
 * Build the language switch, and keep the page in the language that each reply names.
 * @param {Lab} lab
 * @returns {(code: string) => void} shows the page in a language
 */
export function bindLanguage(lab) {
  const buttons = Object.entries(BOOT.catalogues).map(([lang, words]) =>
    button(words["ui.language"], () => lab.act({ do: "type", key: "lang", text: lang }), { lang }),
  );
  find("#language").append(...buttons);
  /** @param {string} code */
  function use(code) {
    setLanguage(code);
    if (code === "th") useFont();
    for (const each of buttons) each.setAttribute("aria-pressed", `${each.lang === code}`);
  }
  lab.watch(({ lang }) => {
    if (lang !== document.documentElement.lang) use(lang);
    if (lab.engine.isRunning) setTimeout(useFont); // for the switch's own label
  });
  return use;
}
