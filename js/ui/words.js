// The page's own words, from the same catalogues that Python reads.

import { button, make, setText } from "./dom.js";

export const browserLanguage =
  [...navigator.languages, navigator.language]
    .map((tag) => tag.slice(0, 2).toLowerCase())
    .find((code) => code in BOOT.catalogues) ?? "en";

let language = browserLanguage;

/**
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
 * An element whose text follows the language.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} key
 * @param {Record<string, string>} [attributes]
 */
export function worded(tag, key, attributes = {}) {
  return make(tag, { ...attributes, "data-text": key }, say(key));
}

/**
 * A small button whose text does.
 * @param {string} key
 * @param {() => void} press
 * @param {Record<string, string>} [attributes]
 */
export function smallButton(key, press, attributes = {}) {
  return button(say(key), press, { class: "small", ...attributes, "data-text": key });
}

/**
 * A text in every language, of which the present one shows.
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

/** @param {string} code */
export function setLanguage(code) {
  language = code;
  document.documentElement.lang = code;
  translate(document);
}
