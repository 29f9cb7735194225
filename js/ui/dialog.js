// The page's one modal dialog, and two of its uses: the Share button and the Licences link.
//
// The lab holds the page's state as a link, such as "n=8&d=0.5". An LMS is a course site, such as
// Moodle, which shows the page in a frame and records the student's marks.

import { button, find, make } from "./dom.js";
import { pageAddress } from "./shell/address.js";
import { say } from "./words.js";

/** @import { Lab } from "../bridge/lab.js" */

const dialog = /** @type {HTMLDialogElement} */ (find("#dialog"));

/** Close the dialog, if it is open. */
export const closeDialog = () => dialog.close();

/**
 * Close the dialog if a click was on the backdrop around it.
 * @param {MouseEvent} event
 */
function closeOnBackdropClick(event) {
  // The dialog is the target of a click on its own padding too, so the position must be tested.
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  const isOutside = event.x < left || event.x > right || event.y < top || event.y > bottom;
  if (event.target === dialog && isOutside) dialog.close();
}

/**
 * Show the dialog with a title, the given content and a Close button.
 * @param {string} title
 * @param {Node[]} content
 */
export function openDialog(title, ...content) {
  const closeButton = button(say("ui.close"), closeDialog, { class: "close" });
  dialog.replaceChildren(make("h2", { id: "dialog-title" }, title), ...content, closeButton);
  dialog.onclick = closeOnBackdropClick;
  if (!dialog.open) dialog.showModal();
}

/**
 * Create the warning that work done outside the LMS's frame is not graded. It comes in a list,
 * which is empty if the page is not in an LMS.
 */
export function ungradedWarning() {
  const isInLms = document.documentElement.hasAttribute("data-lms");
  return isInLms ? [make("p", { class: "notice" }, say("ui.marks.elsewhere"))] : [];
}

/**
 * Make the Share button show the address of the present design, and copy it to the clipboard.
 * @param {Lab} lab
 */
export function bindShare(lab) {
  find("#share").addEventListener("click", async () => {
    const address = `${pageAddress()}#${lab.link}`;
    const attributes = { type: "text", readonly: "", value: address, "aria-label": say("ui.link") };
    const addressBox = make("input", attributes);
    const status = make("p", { role: "status" }, say("ui.share.manual"));
    const isOpenedFromDisk = location.protocol === "file:";
    const diskWarning = isOpenedFromDisk ? [make("p", {}, say("ui.share.local"))] : [];
    openDialog(say("ui.share"), status, addressBox, ...diskWarning, ...ungradedWarning());
    addressBox.select();
    try {
      await navigator.clipboard.writeText(address);
      status.textContent = say("ui.share.copied");
    } catch {
      // A frame may forbid the clipboard. The address is selected, so the student can copy it.
    }
  });
}

/**
 * Make the Licences link work in the single-file build, which has no licences.html beside it.
 * That build keeps the page of licences in a template, and the dialog shows it.
 */
export function bindLicences() {
  find("#licences").addEventListener("click", (event) => {
    const template = /** @type {HTMLTemplateElement | null} */ (find("#licence-page"));
    if (!template) return; // in the other builds, it is an ordinary link
    event.preventDefault();
    const title = say("ui.licences");
    const html = template.content.textContent ?? "";
    openDialog(title, make("iframe", { title, sandbox: "", srcdoc: html }));
  });
}
