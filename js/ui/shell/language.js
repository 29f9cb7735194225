// The buttons that switch the page between English and Thai.
//
// The language is a setting like any other. A button sends an action to the lab, which passes it to
// Python, and Python's reply names the language to show. A language is named by its code, such as
// "th". `BOOT` is a global that the build writes into the page's script, and `BOOT.catalogues`
// holds the texts of each language.

import { button, find } from "../dom.js";
import { setLanguage } from "../words.js";
import { loadThaiFont } from "./fonts.js";

/** @import { Lab } from "../../bridge/lab.js" */

/**
 * Create the button that asks for a language. Its label is written in that language.
 * @param {Lab} lab
 * @param {string} language
 */
function languageButton(lab, language) {
  const label = BOOT.catalogues[language]["ui.language"];
  const askForLanguage = () => lab.act({ do: "type", key: "lang", text: language });
  return button(label, askForLanguage, { lang: language });
}

/**
 * Build the language buttons, and keep the page in the language that each reply names.
 * @param {Lab} lab
 * @returns {(language: string) => void} a function that sets the language before the first reply
 */
export function bindLanguage(lab) {
  const buttons = Object.keys(BOOT.catalogues).map((language) => languageButton(lab, language));
  find("#language").append(...buttons);

  /**
   * Translate the page into a language, and mark that language's button as pressed.
   * @param {string} language
   */
  function switchToLanguage(language) {
    setLanguage(language);
    if (language === "th") loadThaiFont();
    const hadFocus = buttons.some((each) => each === document.activeElement);
    for (const each of buttons) each.setAttribute("aria-pressed", `${each.lang === language}`);
    // The style sheet hides the pressed button, so the keyboard's focus must move to another one.
    if (hadFocus) buttons.find((each) => each.lang !== language)?.focus({ preventScroll: true });
  }

  /**
   * Load the Thai font on an English page too, because the label of the Thai button needs it.
   * The download waits until Python is running, so that it does not slow the page's start.
   */
  function loadThaiFontAfterStart() {
    if (lab.engine.isRunning) setTimeout(loadThaiFont);
  }

  lab.watch((reply) => {
    if (reply.lang !== document.documentElement.lang) switchToLanguage(reply.lang);
  });
  lab.watch(loadThaiFontAfterStart);
  return switchToLanguage;
}
