// Files to and from the student's computer.

import { ungradedWarning } from "../dialog.js";
import { make } from "../dom.js";
import { pageAddress } from "../shell/address.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */

const BINARY_TYPES = ["application/pdf", "application/zip"];

/**
 * Download a file. A frame may block that without a sign, so there the file is shown as well.
 * @param {Lab} lab
 * @param {Blob} file
 * @param {string} name
 * @returns {Promise<Node[]>} what to tell the student
 */
export async function downloadFile(lab, file, name) {
  const href = URL.createObjectURL(file);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (window.top === window) return [make("p", {}, say("ui.save.done", { name }))];
  const own = { href: `${pageAddress()}#${lab.link}`, target: "_blank", rel: "noopener" };
  /** @type {Node[]} */
  const parts = [make("p", {}, say("ui.save.framed", { name }))];
  if (file.type.startsWith("image/")) {
    parts.push(make("img", { src: await asDataUrl(file), alt: name }));
  } else if (!BINARY_TYPES.includes(file.type)) {
    parts.push(make("textarea", { readonly: "", "aria-label": name }, await file.text()));
  }
  return [...parts, make("a", own, say("ui.own-tab")), ...ungradedWarning()];
}

/**
 * @param {Blob} file
 * @returns {Promise<string>}
 */
function asDataUrl(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(`${reader.result}`);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/**
 * Encode a chosen file for Python. One byte over the limit is enough for Python to reject it.
 * @param {File} file
 * @param {number} limit in bytes
 */
export async function readAsBase64(file, limit) {
  const address = await asDataUrl(file.slice(0, limit + 1));
  return address.split(",")[1] ?? ""; // an empty file's address may have no comma
}

/**
 * Create a file chooser. Choosing the same file again counts as a new choice.
 * @param {string} accept
 * @param {(file: string) => void} chosen is given the file in base64
 */
export function fileChooser(accept, chosen) {
  const input = make("input", { type: "file", accept });
  input.addEventListener("change", async () => {
    if (input.files?.[0]) chosen(await readAsBase64(input.files[0], BOOT.largestFile));
  });
  // The name stays on show until the next choice. Without this, the same file would be no change.
  input.addEventListener("click", () => {
    input.value = "";
  });
  return input;
}
