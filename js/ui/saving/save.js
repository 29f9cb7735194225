// Make a file and hand it over. PNG is painted here; other formats come from Python.

import { background } from "../../bridge/background.js";
import { make } from "../dom.js";
import { describeFailure } from "../shell/status.js";
import { say } from "../words.js";
import { downloadFile } from "./files.js";

/** @import { Lab } from "../../bridge/lab.js" */

/**
 * The media type of each format that the Save dialog offers.
 * @type {Record<string, string>}
 */
export const MEDIA_TYPES = {
  png: "image/png",
  svg: "image/svg+xml",
  pdf: "application/pdf",
  csv: "text/csv",
};

/** The formats that matplotlib draws. */
export const VECTOR_FORMATS = ["svg", "pdf"];

/**
 * Make a file and hand it over, telling of progress or failure in `result`.
 * @param {Lab} lab
 * @param {HTMLElement} result
 * @param {string} what its name for Python, and in the file's name
 * @param {string} format
 * @param {() => HTMLCanvasElement} [picture] paints the PNG
 */
export async function saveFile(lab, result, what, format, picture) {
  /** @param {string} text */
  const fail = (text) => result.replaceChildren(make("p", { class: "notice error" }, text));
  result.replaceChildren(make("p", {}, say("ui.save.working"), make("progress")));
  try {
    let file;
    /** @type {string[]} */
    let warnings = [];
    if (format === "png") file = await new Promise((resolve) => picture?.().toBlob(resolve));
    else {
      const { drawn = "", lang = "" } = lab.shown ?? {};
      const [engine, packs] = VECTOR_FORMATS.includes(format)
        ? [background, ["figures"]]
        : [lab.engine, []];
      const reply = await engine.call(
        {
          op: "save",
          drawn,
          lang,
          link: lab.link,
          task: lab.task,
          varied: lab.varied,
          what,
          format,
        },
        packs,
      );
      if (reply.error) return fail(reply.error);
      file = new Blob([reply.file ?? ""], { type: MEDIA_TYPES[format] ?? "text/plain" });
      warnings = reply.warnings ?? [];
    }
    const told = await downloadFile(lab, file, `dipolelab-${what}.${format}`);
    result.replaceChildren(
      ...warnings.map((text) => make("p", { class: "notice" }, text)),
      ...told,
    );
  } catch (error) {
    fail(say("ui.save.failed", { cause: describeFailure(error) }));
  }
}
