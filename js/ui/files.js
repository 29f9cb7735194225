// Files to and from the student's computer.

import { base } from "./address.js";
import { ungraded } from "./dialog.js";
import { make } from "./dom.js";
import { say } from "./words.js";

/** @import { Lab } from "../bridge/lab.js" */

/**
 * Download a file. A frame may block that without a sign, so there the file is shown as well.
 * @param {Lab} lab
 * @param {Blob} file
 * @param {string} name
 * @returns {Promise<Node[]>} what to tell the student
 */
export async function deliver(lab, file, name) {
  const href = URL.createObjectURL(file);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (window.top === window) return [make("p", {}, say("ui.save.done", { name }))];
  const own = { href: `${base()}#${lab.link}`, target: "_blank", rel: "noopener" };
  /** @type {Node[]} */
  const parts = [make("p", {}, say("ui.save.framed", { name }))];
  if (file.type.startsWith("image/")) {
    const reader = new FileReader();
    reader.readAsDataURL(file);
    await new Promise((done) => reader.addEventListener("loadend", done));
    parts.push(make("img", { src: `${reader.result}`, alt: name }));
  } else if (!file.type.endsWith("pdf")) {
    parts.push(make("textarea", { readonly: "", "aria-label": name }, await file.text()));
  }
  return [...parts, make("a", own, say("ui.own-tab")), ...ungraded()];
}

/**
 * A chosen file in base64, for Python to decode. One byte over the limit is enough to refuse it.
 * @param {File} file
 */
async function encoded(file) {
  const bytes = new Uint8Array(await file.slice(0, BOOT.largestFile + 1).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/**
 * A file chooser. Choosing the same file again counts as a new choice.
 * @param {string} accept
 * @param {(file: string) => void} chosen is given the file in base64
 */
export function chooser(accept, chosen) {
  const input = make("input", { type: "file", accept });
  input.addEventListener("change", async () => {
    if (input.files?.[0]) chosen(await encoded(input.files[0]));
    input.value = "";
  });
  return input;
}
