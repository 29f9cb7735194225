// Computes the chart of a measurement against a setting, such as directivity against spacing.
//
// The lab is the object that holds the page's state and exchanges messages with Python. While such
// a chart is on screen, each of Python's replies describes the work as a job: a design (`link`),
// the setting to vary (`key`), and a list of values.
//
// A second Python, in the background, computes a row of measurements for each value, a few rows at
// a time. The lab keeps the finished rows in `lab.chartResults`, and sends them with each request
// to the first Python, which draws the chart.

import { background } from "../../bridge/background.js";
import { button, make, setText, show } from "../dom.js";
import { describeFailure } from "../shell/status.js";
import { say } from "../words.js";

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Job, VariedRow } from "../../bridge/python.d.ts" */
/** @import { Board } from "../../paint/board.js" */

/** A job waits this many milliseconds before it starts, so that a drag starts only its last job. */
const START_DELAY = 200;

/** Runs the chart's job, and shows its progress with a button that stops or continues it. */
export class VaryRunner {
  #progressBar = make("progress", { "data-label": "ui.vary.progress" });
  #progressText = make("span", { id: "vary-count" });
  #stopButton = button("", () => this.#stopOrContinue(), { class: "small", id: "vary-stop" });
  #errorMessage = make("span", { role: "alert" });
  element = make(
    "div",
    { class: "buttons", hidden: "" },
    this.#progressText,
    this.#progressBar,
    this.#stopButton,
    this.#errorMessage,
  );

  #lab;
  /** The job of the chart on screen. @type {Job | undefined} */
  #job;
  /**
   * Identifies the call of `#runJob` that is in progress, if any. Changing it cancels that call.
   * @type {symbol | undefined}
   */
  #activeRun;

  /** @param {Lab} lab */
  constructor(lab) {
    this.#lab = lab;
    lab.watch(({ view }) => {
      if (!view) return;
      const isNewJob = view.job?.id !== this.#job?.id;
      this.#job = view.job;
      if (isNewJob) this.#runJob();
      this.#showProgress();
    });
  }

  /** The rows of the present job that have been computed. */
  get #finishedRows() {
    const results = this.#lab.chartResults;
    return results && results.id === this.#job?.id ? results.rows : [];
  }

  /** Stop the job if it is running, and otherwise continue it from its last finished row. */
  #stopOrContinue() {
    if (this.#activeRun) this.#activeRun = undefined;
    else this.#runJob();
    this.#showProgress();
  }

  /** Cancel any earlier run, and compute the rows that the present job still lacks. */
  async #runJob() {
    const job = this.#job;
    const thisRun = Symbol("run");
    const isActive = () => this.#activeRun === thisRun;
    this.#activeRun = job ? thisRun : undefined;
    setText(this.#errorMessage, "");
    if (!job) return;
    await new Promise((resume) => setTimeout(resume, START_DELAY));
    try {
      while (isActive() && this.#finishedRows.length < job.values.length) {
        // Python replies with rows for only the first few of these values.
        const values = job.values.slice(this.#finishedRows.length);
        const reply = await background.call({ op: "vary", link: job.link, key: job.key, values });
        if (isActive()) this.#addRows(job, reply.rows);
      }
    } catch (error) {
      setText(this.#errorMessage, describeFailure(error));
    }
    if (isActive()) this.#activeRun = undefined;
    this.#showProgress();
  }

  /**
   * Give the lab more finished rows, which makes it redraw the chart.
   * @param {Job} job
   * @param {VariedRow[]} rows
   */
  #addRows({ id, key }, rows) {
    this.#lab.setChartResults({ id, key, rows: [...this.#finishedRows, ...rows] });
  }

  /** Show how many rows are finished, or hide the progress if they all are. */
  #showProgress() {
    const done = this.#finishedRows.length;
    const total = this.#job?.values.length ?? 0;
    const isDone = done === total;
    const unfinishedState = this.#activeRun ? "running" : "stopped";
    this.element.dataset.vary = isDone ? "done" : unfinishedState;
    show(this.element, !isDone);
    this.#progressBar.value = total ? done / total : 0;
    setText(this.#progressText, say("ui.vary.count", { done, total }));
    setText(this.#stopButton, say(this.#activeRun ? "ui.vary.stop" : "ui.vary.continue"));
  }
}

/**
 * Let a click on the chart change the varied setting to the nearest value that is plotted.
 * @param {Lab} lab
 * @param {Board} board a canvas. If it shows such a chart, its panel lists the values as `picks`.
 */
export function bindPicks(lab, board) {
  board.canvas.addEventListener("click", (event) => {
    const picks = board.panel?.picks;
    const [clickedX] = board.pointUnder(event) ?? [];
    if (!picks || clickedX === undefined) return;
    const distances = picks.x.map((x) => Math.abs(x - clickedX));
    const nearest = distances.indexOf(Math.min(...distances));
    lab.act({ do: "edit", edits: { [picks.key]: picks.texts[nearest] } });
  });
}
