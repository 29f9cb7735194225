// Tap a term in a lesson for its meaning, or open them all.

import { loadAsset } from "../bridge/start/assets.js";
import { openDialog } from "../ui/dialog.js";
import { make } from "../ui/dom.js";
import { failureLine } from "../ui/shell/status.js";
import { say } from "../ui/words.js";

/** @import { Definition } from "../bridge/python.d.ts" */

/**
 * In the present language. The HTML is the build's own.
 * @param {string[]} [names] or else all, in the order of the alphabet
 */
export async function definitions(names) {
  const all = /** @type {Record<string, Record<string, Definition>>} */ (
    await loadAsset("glossary")
  );
  const { lang } = document.documentElement;
  const entries = all[lang];
  const sorted = Object.keys(entries).sort((a, b) =>
    entries[a].title.localeCompare(entries[b].title, lang),
  );
  const rows = (names ?? sorted).flatMap((name) => {
    const [{ title, text }, english] = [entries[name], all.en[name].title];
    const term = make("dt", {}, title === english ? title : `${title} (${english})`);
    return [term, Object.assign(make("dd"), { innerHTML: text })];
  });
  return make("dl", { class: "glossary" }, ...rows);
}

/** @param {string[]} [names] */
export async function openGlossary(names) {
  const list = await definitions(names).catch((error) =>
    failureLine(error, () => openGlossary(names)),
  );
  list.tabIndex = 0; // it scrolls, and takes the focus at its top
  openDialog(say("ui.course.glossary"), list);
}

/** @param {HTMLElement} panel */
export function bindTerms(panel) {
  /** @param {Event} event */
  function open(event) {
    const name = /** @type {HTMLElement} */ (event.target).dataset?.term;
    if (!name) return;
    event.preventDefault();
    openGlossary([name]);
  }
  panel.addEventListener("click", open);
  panel.addEventListener("keydown", (event) => ["Enter", " "].includes(event.key) && open(event));
}
