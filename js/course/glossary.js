// The glossary. A student can tap a term in a lesson to see its meaning, or open the whole list.
//
// The build marks each term in a lesson as <span data-term="NAME">. A term's name is the same in
// every language, and its title is the word that the student sees. The definitions are in an asset,
// which is a file that is loaded only when it is first needed.

import { loadAsset } from "../bridge/start/assets.js";
import { openDialog } from "../ui/dialog.js";
import { make } from "../ui/dom.js";
import { failureLine } from "../ui/shell/status.js";
import { say } from "../ui/words.js";

/** @import { Definition } from "../bridge/python.d.ts" */
/**
 * Every definition, by language and then by the term's name.
 * @typedef {Record<string, Record<string, Definition>>} Glossary
 */

/**
 * Create a list of definitions in the page's language. A translated term has its English beside it.
 * @param {string[]} [names] the terms to define; by default, all of them in alphabetical order
 */
export async function definitionList(names) {
  const glossary = /** @type {Glossary} */ (await loadAsset("glossary"));
  const { lang } = document.documentElement;
  const definitions = glossary[lang];
  const alphabetical = Object.keys(definitions).sort((a, b) =>
    definitions[a].title.localeCompare(definitions[b].title, lang),
  );

  const list = make("dl", { class: "glossary" });
  for (const name of names ?? alphabetical) {
    const { title, text } = definitions[name];
    const englishTitle = glossary.en[name].title;
    const term = make("dt", {}, title === englishTitle ? title : `${title} (${englishTitle})`);
    const meaning = make("dd");
    meaning.innerHTML = text; // safe, since the build made this HTML from lessons/
    list.append(term, meaning);
  }
  return list;
}

/**
 * Show definitions in a dialog. If the glossary cannot be loaded, the dialog says so instead.
 * @param {string[]} [names] the terms to define; by default, all of them
 */
export async function openGlossary(names) {
  const retry = () => openGlossary(names);
  const content = await definitionList(names).catch((error) => failureLine(error, retry));
  content.tabIndex = 0; // so that the dialog opens at the top, and the keyboard can scroll it
  openDialog(say("ui.course.glossary"), content);
}

/**
 * Make each term in the lessons panel open its definition on a click, Enter or Space.
 * The listeners are on the panel itself, so they also serve terms that are added to it later.
 * @param {HTMLElement} panel
 */
export function bindTerms(panel) {
  /**
   * Open a term's definition, if the event's target is a term.
   * @param {Event} event
   */
  function openIfTerm(event) {
    const name = /** @type {HTMLElement} */ (event.target).dataset?.term;
    if (!name) return;
    event.preventDefault();
    openGlossary([name]);
  }
  panel.addEventListener("click", openIfTerm);
  panel.addEventListener("keydown", (event) => {
    if (event.key === "Enter" || event.key === " ") openIfTerm(event);
  });
}
