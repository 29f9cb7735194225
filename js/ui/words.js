// The page's own words, from the same catalogues that Python reads.

import { button, make, setText } from "./dom.js";

/** The first of the browser's languages that the lab has, or else English. */
export const browserLanguage =
  [...navigator.languages, navigator.language]
    .map((tag) => tag.slice(0, 2).toLowerCase())
    .find((code) => code in BOOT.catalogues) ?? "en";

let language = browserLanguage;

/**
 * Return the text for a catalogue key, with its {parameters} filled in.
 * @param {string} key
 * @param {Record<string, string | number>} [parameters]
 * @param {string} [code] of another language than the present one
 */
export function say(key, parameters = {}, code = language) {
  return BOOT.catalogues[code][key].replace(/\{(\w+)\}/g, (_, name) => `${parameters[name]}`);
}

/**
 * Show the present language's part of each `.versions`, and
 * fill in `data-text`, `data-label` and `data-hint`, which hold catalogue keys.
 * `data-name` is the key of what fills {name}.
 * @param {ParentNode} root
 */
export function translate(root) {
  for (const version of root.querySelectorAll(".versions > [lang]")) {
    version.toggleAttribute("hidden", version.getAttribute("lang") !== language);
  }
  for (const node of root.querySelectorAll("[data-text], [data-label], [data-hint]")) {
    const { text, label, hint, name } = /** @type {HTMLElement} */ (node).dataset;
    const parameters = { name: name ? say(name) : "" };
    if (text) setText(node, say(text, parameters));
    if (hint) node.setAttribute("placeholder", say(hint));
    const attribute = node instanceof HTMLOptGroupElement ? "label" : "aria-label";
    if (label) node.setAttribute(attribute, say(label, parameters));
  }
}

/**
 * Create an element whose text comes from the catalogue, and follows the language.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} key
 * @param {Record<string, string>} [attributes]
 */
export function worded(tag, key, attributes = {}) {
  return make(tag, { ...attributes, "data-text": key }, say(key));
}

/**
 * Create a small button whose text comes from the catalogue, and follows the language.
 * @param {string} key
 * @param {() => void} press
 * @param {Record<string, string>} [attributes]
 */
export function smallButton(key, press, attributes = {}) {
  return button(say(key), press, { class: "small", ...attributes, "data-text": key });
}

/**
 * Create an element that holds a text in every language, and shows the present language's.
 * @param {Record<string, string>} [texts]
 */
export function versions(texts = {}) {
  const parts = Object.entries(texts).map(([lang, text]) => make("span", { lang }, text));
  for (const part of parts) part.hidden = part.lang !== language;
  return parts.length ? make("span", { class: "versions" }, ...parts) : "";
}

/**
 * Make a text with parameters that follows the language, as `worded` does for one without.
 * @param {string} key
 * @param {Record<string, string | number>} parameters
 */
export function sayInEveryLanguage(key, parameters) {
  const codes = Object.keys(BOOT.catalogues);
  return versions(Object.fromEntries(codes.map((code) => [code, say(key, parameters, code)])));
}

/**
 * Switch the whole page to a language.
 * @param {string} code
 */
export function setLanguage(code) {
  language = code;
  document.documentElement.lang = code;
  translate(document);
}
