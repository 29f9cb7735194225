// Makes a file of what is on screen, and downloads it. The page paints a PNG itself, and asks
// Python for every other format.
//
// The lab holds the page's state, and `lab.shown` is the reply from Python that is on screen.
// An engine sends requests to one copy of Python. A pack is a set of Python modules that is loaded
// only when a request needs it.

import { background } from "../../bridge/background.js";
import { make } from "../dom.js";
import { describeFailure } from "../shell/status.js";
import { say } from "../words.js";
import { downloadFile } from "./files.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { SaveRequest } from "../../bridge/python.d.ts" */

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
 * Ask Python for a file. Its reply has the file's bytes and any warnings, or else an error.
 * @param {Lab} lab
 * @param {string} subject
 * @param {string} format
 */
function requestFile(lab, subject, format) {
  // Python needs all this to rebuild what is on screen. `link` is the page's state as text, such as
  // "n=8&d=0.5". `drawn` is the design in the plots, which is an earlier one if the link has a
  // rejected value. `task` is what an open lesson shows and hides. `varied` holds the points of the
  // Compare view's chart that have been computed so far.
  const { drawn = "", lang = "" } = lab.shown ?? {};
  const { link, task, chartResults: varied } = lab;
  /** @type {SaveRequest} */
  const request = { op: "save", drawn, lang, link, task, varied, what: subject, format };
  // matplotlib is slow to load, so it runs in a second engine, and the sliders keep working.
  // "figures" is the pack that this request needs.
  if (VECTOR_FORMATS.includes(format)) return background.call(request, ["figures"]);
  return lab.engine.call(request);
}

/**
 * Make a file and download it, while telling the student of progress or failure.
 * @param {Lab} lab
 * @param {HTMLElement} status the element in which to tell the student
 * @param {string} subject what to save: a plot's name, "all" for the three plots, or a view's name
 * @param {string} format the file's extension
 * @param {() => HTMLCanvasElement} [paintPng] paints the picture; needed only for a PNG
 */
export async function saveFile(lab, status, subject, format, paintPng) {
  /**
   * Replace the status with an error message.
   * @param {string} text
   */
  function showError(text) {
    status.replaceChildren(make("p", { class: "notice error" }, text));
  }

  /**
   * Download the finished file, and say so after any warnings about it.
   * @param {Blob} file
   * @param {string[]} [warnings]
   */
  async function downloadAndReport(file, warnings = []) {
    const messages = await downloadFile(lab, file, `dipolelab-${subject}.${format}`);
    const warningLines = warnings.map((text) => make("p", { class: "notice" }, text));
    status.replaceChildren(...warningLines, ...messages);
  }

  status.replaceChildren(make("p", {}, say("ui.save.working"), make("progress")));
  try {
    if (format === "png") {
      const png = await new Promise((resolve) => paintPng?.().toBlob(resolve));
      await downloadAndReport(png);
    } else {
      const { file: bytes = "", warnings, error } = await requestFile(lab, subject, format);
      const type = MEDIA_TYPES[format] ?? "text/plain";
      if (error) showError(error);
      else await downloadAndReport(new Blob([bytes], { type }), warnings);
    }
  } catch (error) {
    showError(say("ui.save.failed", { cause: describeFailure(error) }));
  }
}
