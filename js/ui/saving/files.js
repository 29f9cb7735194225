// Sends files to the student's computer, and reads files from it.
//
// The lab holds the page's state as a link, such as "n=8&d=0.5". `BOOT` is a global that the build
// writes into the page's script.

import { ungradedWarning } from "../dialog.js";
import { make } from "../dom.js";
import { pageAddress } from "../shell/address.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */

const BINARY_TYPES = ["application/pdf", "application/zip"];
const TIME_TO_START_DOWNLOAD = 60_000; // ms, after which the file's memory is released

/**
 * Read a file as a data: URL, which has the form "data:TYPE;base64,CONTENT".
 * @param {Blob} file
 * @returns {Promise<string>}
 */
function readAsDataUrl(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(`${reader.result}`);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/**
 * Create an image or a text box from which the student can copy a file's content. Return a list of
 * that one element, or an empty list for a PDF or a zip.
 * @param {Blob} file
 * @param {string} name
 */
async function copyablePreview(file, name) {
  if (file.type.startsWith("image/")) {
    return [make("img", { src: await readAsDataUrl(file), alt: name })];
  }
  if (BINARY_TYPES.includes(file.type)) return [];
  return [make("textarea", { readonly: "", "aria-label": name }, await file.text())];
}

/**
 * Download a file, and return the elements that tell the student about it.
 *
 * If the page is in a frame, the site around it may block the download without any error. So in a
 * frame, the student is also offered the file's content, and a link to the page in its own tab.
 * @param {Lab} lab
 * @param {Blob} file
 * @param {string} name
 * @returns {Promise<Node[]>}
 */
export async function downloadFile(lab, file, name) {
  const fileUrl = URL.createObjectURL(file);
  make("a", { href: fileUrl, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(fileUrl), TIME_TO_START_DOWNLOAD);
  const isInFrame = window.top !== window;
  if (!isInFrame) return [make("p", {}, say("ui.save.done", { name }))];

  const inNewTab = { href: `${pageAddress()}#${lab.link}`, target: "_blank", rel: "noopener" };
  return [
    make("p", {}, say("ui.save.framed", { name })),
    ...(await copyablePreview(file, name)),
    make("a", inNewTab, say("ui.own-tab")),
    ...ungradedWarning(), // inside a course site, this says that the new tab earns no marks
  ];
}

/**
 * Read a file in base64, to send to Python. A file that is too large is cut one byte past the
 * limit, which is enough for Python to reject it.
 * @param {File} file
 * @param {number} limit in bytes
 */
export async function readAsBase64(file, limit) {
  const dataUrl = await readAsDataUrl(file.slice(0, limit + 1));
  return dataUrl.split(",")[1] ?? ""; // an empty file's URL may have no comma
}

/**
 * Create an input with which the student chooses a file, or chooses the same file again.
 * @param {string} accept the file types to offer
 * @param {(base64: string) => void} onChoose called with the file's content
 */
export function fileChooser(accept, onChoose) {
  const input = make("input", { type: "file", accept });
  input.addEventListener("change", async () => {
    if (input.files?.[0]) onChoose(await readAsBase64(input.files[0], BOOT.largestFile));
  });
  // The browser sends no "change" event for the same file twice, so the input must be cleared.
  // Clearing it at the next click, and not after reading, leaves the file's name on screen.
  input.addEventListener("click", () => {
    input.value = "";
  });
  return input;
}
