// <html data-state>, and the line that tells of loading and failures.

import { MissingAsset } from "../../bridge/start/assets.js";
import { button, find, make, rebuild } from "../dom.js";
import { say, worded } from "../words.js";

const line = find("#status");
const bar = make("progress", { "aria-labelledby": "loading", value: "0" });

/**
 * Set <html data-state>, and show the progress bar while Python is loading.
 * @param {"loading" | "busy" | "ready" | "error"} state
 */
export function setState(state) {
  document.documentElement.dataset.state = state;
  // While Python works the page is idle, so it is laid out now and not ahead of the curves.
  if (state === "busy") setTimeout(() => document.body.offsetWidth);
  if (state !== "loading") return;
  const text = worded("span", "ui.loading", { id: "loading" });
  rebuild(line, state, () => [make("p", {}, text, bar)]);
}

/**
 * Move the progress bar of Python's start-up to a fraction between 0 and 1.
 * @param {number} fraction
 */
export function showProgress(fraction) {
  bar.value = fraction;
}

/**
 * Mark the work as finished, and say so if Python was restarted or the plots are out of date.
 * @param {{ ok: boolean, drawn: boolean, restarted: boolean }} outcome
 */
export function showOutcome({ ok, drawn, restarted }) {
  const key = restarted ? "ui.restarted" : !ok && drawn ? "ui.stale" : "";
  const text = key && say(key);
  rebuild(line, text, () => (text ? [make("p", { class: "notice" }, make("span", {}, text))] : []));
  setState(ok ? "ready" : "error");
}

/**
 * Return a sentence that explains a failure to the student, such as a missing file.
 * @param {unknown} error
 */
export function describe(error) {
  const name = error instanceof Error ? error.message : `${error}`;
  if (!(error instanceof MissingAsset)) return say("ui.failed", { name });
  return `${say("ui.missing", { name })} ${say(`ui.missing.${document.documentElement.dataset.place}`)}`;
}

/**
 * Create a line that explains a failure, with a Try again button.
 * @param {unknown} error
 * @param {() => void} retry
 */
export function failureLine(error, retry) {
  const text = make("span", {}, describe(error));
  return make("p", { class: "notice error", role: "alert" }, text, button(say("ui.retry"), retry));
}

/**
 * Show a failure in the status line, and put the page in its error state.
 * @param {unknown} error
 * @param {() => void} retry
 */
export function showFailure(error, retry) {
  rebuild(line, [describe(error)], () => [failureLine(error, retry)]);
  setState("error");
}
