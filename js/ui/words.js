// Gives the page its text in the student's language.
//
// A catalogue holds the texts of one language by their keys, such as "ui.close". Python reads the
// same catalogues. They are in `BOOT`, a global that the build writes into the page's script.
// A language is named by its code, such as "th".

import { button, make, setText } from "./dom.js";

/** The first of the browser's languages that has a catalogue, or else English. */
export const browserLanguage =
  [...navigator.languages, navigator.language]
    .map((tag) => tag.slice(0, 2).toLowerCase()) // "en-GB" becomes "en"
    .find((language) => language in BOOT.catalogues) ?? "en";

let pageLanguage = browserLanguage;

/**
 * Return the text for a catalogue key, with its {parameters} filled in.
 * @param {string} key
 * @param {Record<string, string | number>} [parameters]
 * @param {string} [language] the page's language by default
 */
export function say(key, parameters = {}, language = pageLanguage) {
  const template = BOOT.catalogues[language][key];
  return template.replace(/\{(\w+)\}/g, (_, name) => `${parameters[name]}`);
}

/**
 * Put everything inside `root` into the page's language.
 *
 * An element of class `versions` has a child for each language, and only one of them is shown.
 * Other elements name their texts by catalogue keys, in these attributes:
 * - `data-text`: the element's content;
 * - `data-label`: its label for a screen reader, or the visible label of an <optgroup>;
 * - `data-hint`: its placeholder;
 * - `data-name`: the text that fills {name} in the content or the label.
 * @param {ParentNode} root
 */
export function translate(root) {
  for (const version of root.querySelectorAll(".versions > [lang]")) {
    version.toggleAttribute("hidden", version.getAttribute("lang") !== pageLanguage);
  }
  for (const element of root.querySelectorAll("[data-text], [data-label], [data-hint]")) {
    const { text, label, hint, name } = /** @type {HTMLElement} */ (element).dataset;
    const parameters = { name: name ? say(name) : "" };
    if (text) setText(element, say(text, parameters));
    if (hint) element.setAttribute("placeholder", say(hint));
    const labelAttribute = element instanceof HTMLOptGroupElement ? "label" : "aria-label";
    if (label) element.setAttribute(labelAttribute, say(label, parameters));
  }
}

/**
 * Create an element whose text comes from the catalogue, and changes with the page's language.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} key
 * @param {Record<string, string>} [attributes]
 */
export function worded(tag, key, attributes = {}) {
  return make(tag, { ...attributes, "data-text": key }, say(key));
}

/**
 * Create a small button whose text comes from the catalogue, and changes with the page's language.
 * @param {string} key
 * @param {() => void} onClick
 * @param {Record<string, string>} [attributes]
 */
export function smallButton(key, onClick, attributes = {}) {
  return button(say(key), onClick, { class: "small", ...attributes, "data-text": key });
}

/**
 * Create an element that holds a text in every language, and shows the one in the page's language.
 * Return "" if there are no texts.
 * @param {Record<string, string>} [texts] by language
 */
export function versions(texts = {}) {
  const spans = Object.entries(texts).map(([lang, text]) => make("span", { lang }, text));
  for (const span of spans) span.hidden = span.lang !== pageLanguage;
  return spans.length ? make("span", { class: "versions" }, ...spans) : "";
}

/**
 * Create an element for a catalogue text that has parameters, and changes with the page's language.
 * `worded` cannot do this, because its element remembers only the key.
 * @param {string} key
 * @param {Record<string, string | number>} parameters
 */
export function sayInEveryLanguage(key, parameters) {
  const languages = Object.keys(BOOT.catalogues);
  const texts = languages.map((language) => [language, say(key, parameters, language)]);
  return versions(Object.fromEntries(texts));
}

/**
 * Switch the whole page to a language.
 * @param {string} language
 */
export function setLanguage(language) {
  pageLanguage = language;
  document.documentElement.lang = language;
  translate(document);
}
