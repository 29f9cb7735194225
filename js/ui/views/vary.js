// Computes the chart of a figure against a setting, a few values at a time, in the background.
//
// Python's scene describes the work as a job. The rows that are ready go back to Python with each
// request, and it draws them. The progress bar's `data-vary` is "running", "stopped" or "done".

import { background } from "../../bridge/background.js";
import { button, make, setText, show } from "../dom.js";
import { describeFailure } from "../shell/status.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Job, VariedRow } from "../../bridge/python.d.ts" */
/** @import { Board } from "../../paint/board.js" */

const SETTLING_TIME = 200; // ms for which a job must stay the same, so that a drag starts only one

/** Runs the open view's job, and shows its progress with a button that stops or continues it. */
export class VaryRunner {
  #bar = make("progress", { "data-label": "ui.vary.progress" });
  #count = make("span", { id: "vary-count" });
  #button = button("", () => this.#toggle(), { class: "small", id: "vary-stop" });
  #failure = make("span", { role: "alert" });
  element = make(
    "div",
    { class: "buttons", hidden: "" },
    this.#count,
    this.#bar,
    this.#button,
    this.#failure,
  );

  #lab;
  /** The job of the chart on screen. @type {Job | undefined} */
  #job;
  /** Stands for the run in progress. A run ends when it finds that it has been replaced. @type {object | undefined} */
  #run;

  /** @param {Lab} lab */
  constructor(lab) {
    this.#lab = lab;
    lab.watch(({ view }) => {
      if (!view) return;
      const isNewJob = view.job?.id !== this.#job?.id;
      this.#job = view.job;
      if (isNewJob) this.#start();
      this.#showProgress();
    });
  }

  /** The rows of the present job that are ready. */
  get #rows() {
    const { varied } = this.#lab;
    return varied && varied.id === this.#job?.id ? varied.rows : [];
  }

  #toggle() {
    if (this.#run) this.#run = undefined;
    else this.#start();
    this.#showProgress();
  }

  /** Compute the present job's missing rows, and end any earlier run. */
  async #start() {
    const [job, run] = [this.#job, {}];
    this.#run = job && run;
    setText(this.#failure, "");
    if (!job) return;
    await new Promise((resume) => setTimeout(resume, SETTLING_TIME));
    try {
      while (this.#run === run && this.#rows.length < job.values.length) {
        const values = job.values.slice(this.#rows.length);
        const reply = await background.call({ op: "vary", link: job.link, key: job.key, values });
        if (this.#run === run) this.#addRows(job, reply.rows);
      }
    } catch (error) {
      setText(this.#failure, describeFailure(error));
    }
    if (this.#run === run) this.#run = undefined;
    this.#showProgress();
  }

  /**
   * @param {Job} job
   * @param {VariedRow[]} rows
   */
  #addRows({ id, key }, rows) {
    this.#lab.setVaried({ id, key, rows: [...this.#rows, ...rows] });
  }

  #showProgress() {
    const [done, total] = [this.#rows.length, this.#job?.values.length ?? 0];
    const isDone = done === total;
    this.element.dataset.vary = isDone ? "done" : this.#run ? "running" : "stopped";
    show(this.element, !isDone);
    this.#bar.value = total ? done / total : 0;
    setText(this.#count, say("ui.vary.count", { done, total }));
    setText(this.#button, say(this.#run ? "ui.vary.stop" : "ui.vary.continue"));
  }
}

/**
 * Let a click on such a chart move the setting to the nearest of its values.
 * @param {Lab} lab
 * @param {Board} board
 */
export function bindPicks(lab, board) {
  board.canvas.addEventListener("click", (event) => {
    const [picks, place] = [board.panel?.picks, board.pointUnder(event)];
    if (!picks || !place) return;
    const distances = picks.x.map((x) => Math.abs(x - place[0]));
    const nearest = distances.indexOf(Math.min(...distances));
    lab.act({ do: "edit", edits: { [picks.key]: picks.texts[nearest] } });
  });
}
