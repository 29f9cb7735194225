// The language switch, and the Thai font, which an English page loads only once it is ready.

import { button, find } from "../dom.js";
import { setLanguage } from "../words.js";
import { useThaiFont } from "./fonts.js";

/** @import { Lab } from "../../bridge/lab.js" */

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
    if (code === "th") useThaiFont();
    const hadFocus = buttons.some((each) => each === document.activeElement);
    for (const each of buttons) each.setAttribute("aria-pressed", `${each.lang === code}`);
    // The button of the language in use is hidden, so the keyboard's focus moves to another.
    if (hadFocus) buttons.find((each) => each.lang !== code)?.focus({ preventScroll: true });
  }
  lab.watch(({ lang }) => {
    if (lang !== document.documentElement.lang) use(lang);
    if (lab.engine.isRunning) setTimeout(useThaiFont); // for the switch's own label
  });
  return use;
}
