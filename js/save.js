// The Save dialog. PNG is painted here; other formats come from Python.

import { base } from "./address.js";
import { openDialog } from "./dialog.js";
import { button, make } from "./dom.js";
import { Engine } from "./runtime/engine.js";
import { describe } from "./status.js";
import { say } from "./words.js";

/** @import { Lab } from "./lab.js" */

/** @type {Record<string, string>} */
const TYPES = { png: "image/png", svg: "image/svg+xml", pdf: "application/pdf", csv: "text/csv" };

// matplotlib takes seconds to load, so it gets a Python of its own and the plots stay live.
const figures = new Engine();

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
  } else if (file.type !== TYPES.pdf) {
    parts.push(make("textarea", { readonly: "", "aria-label": name }, await file.text()));
  }
  return [...parts, make("a", own, say("ui.own-tab"))];
}

/**
 * @param {Lab} lab
 * @param {object} subject
 * @param {string} subject.what its name for Python, and in the file's name
 * @param {string} subject.title
 * @param {() => HTMLCanvasElement} subject.picture
 * @param {string[]} [subject.formats]
 */
export function openSave(lab, { what, title, picture, formats = Object.keys(TYPES) }) {
  const result = make("div", { role: "status" });

  /** @param {string} format */
  async function fileOf(format) {
    if (format === "png") return new Promise((resolve) => picture().toBlob(resolve));
    const request = { op: "save", drawn: lab.shown?.drawn, link: lab.link, what, format };
    const drawn = format === "svg" || format === "pdf";
    const answer = drawn ? figures.call(request, ["figures"]) : lab.engine.call(request);
    const reply = /** @type {{ file: Uint8Array<ArrayBuffer> }} */ (await answer);
    return new Blob([reply.file], { type: TYPES[format] });
  }

  /** @param {string} format */
  async function save(format) {
    result.replaceChildren(make("p", {}, say("ui.save.working"), make("progress")));
    try {
      const name = `dipolelab-${what}.${format}`;
      result.replaceChildren(...(await deliver(lab, await fileOf(format), name)));
    } catch (error) {
      const text = say("ui.save.failed", { cause: describe(error) });
      result.replaceChildren(make("p", { class: "notice error" }, text));
    }
  }

  const choices = formats.map((format) =>
    button(format.toUpperCase(), () => save(format), { "data-format": format }),
  );
  const help = make("p", { class: "quiet" }, say("ui.save.formats"));
  const row = make("div", { class: "buttons" }, ...choices);
  openDialog(say("ui.save.title", { name: title }), row, help, result);
}
