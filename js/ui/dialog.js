// The one modal dialog, and the two things that only it shows: the link and the licences.

import { button, find, make } from "./dom.js";
import { base } from "./shell/address.js";
import { say } from "./words.js";

/** @import { Lab } from "../bridge/lab.js" */

const dialog = /** @type {HTMLDialogElement} */ (find("#dialog"));

/** Close the dialog, if it is open. */
export const closeDialog = () => dialog.close();

/**
 * Show the dialog with a title, the given content and a Close button.
 * @param {string} title
 * @param {Node[]} content
 */
export function openDialog(title, ...content) {
  const close = button(say("ui.close"), closeDialog, { class: "close" });
  dialog.replaceChildren(make("h2", { id: "dialog-title" }, title), ...content, close);
  dialog.onclick = (event) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    const outside = event.x < left || event.x > right || event.y < top || event.y > bottom;
    if (event.target === dialog && outside) dialog.close();
  };
  if (!dialog.open) dialog.showModal();
}

/**
 * Return the warning that a link out of an LMS is not graded. Outside an LMS, the list is empty.
 */
export function ungraded() {
  const inLms = document.documentElement.hasAttribute("data-lms");
  return inLms ? [make("p", { class: "notice" }, say("ui.marks.elsewhere"))] : [];
}

/**
 * Make the Share button show the present link, and copy it to the clipboard.
 * @param {Lab} lab
 */
export function bindShare(lab) {
  find("#share").addEventListener("click", async () => {
    const value = `${base()}#${lab.link}`;
    const box = make("input", { type: "text", readonly: "", value, "aria-label": say("ui.link") });
    const result = make("p", { role: "status" }, say("ui.share.manual"));
    const local = location.protocol === "file:" ? [make("p", {}, say("ui.share.local"))] : [];
    openDialog(say("ui.share"), result, box, ...local, ...ungraded());
    box.select();
    try {
      await navigator.clipboard.writeText(value);
      result.textContent = say("ui.share.copied");
    } catch {
      // No clipboard in this frame: the link is on show, selected.
    }
  });
}

/**
 * Open the licences in the dialog in the single-file build, which has no licences.html beside it.
 */
export function bindLicences() {
  find("#licences").addEventListener("click", (event) => {
    const page = /** @type {HTMLTemplateElement | null} */ (find("#licence-page"));
    if (!page) return;
    event.preventDefault();
    const title = say("ui.licences");
    const srcdoc = page.content.textContent ?? "";
    openDialog(title, make("iframe", { title, sandbox: "", srcdoc }));
  });
}
