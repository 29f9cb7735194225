// Tells the student whether Python is loading, working or has failed.
//
// The status line, under the pictures, says this in words. The attribute <html data-state> says it
// to the style sheet and to scripts that drive the page.

import { MissingAsset } from "../../bridge/start/assets.js";
import { button, find, make, rebuild } from "../dom.js";
import { say, worded } from "../words.js";

/** @import { Outcome } from "../../bridge/lab.js" */

const statusLine = find("#status");
const progressBar = make("progress", { "aria-labelledby": "loading", value: "0" });

/** Make the browser lay out the page at once, which it must do to report an element's width. */
const forceLayout = () => document.body.offsetWidth;

/**
 * Set <html data-state>, and show the progress bar while Python is loading.
 * @param {"loading" | "busy" | "ready" | "error"} state
 */
export function setState(state) {
  document.documentElement.dataset.state = state;
  // The page is idle while Python works. A layout done then does not delay painting the new plots.
  if (state === "busy") setTimeout(forceLayout);
  if (state !== "loading") return;
  const text = worded("span", "ui.loading", { id: "loading" });
  rebuild(statusLine, state, () => [make("p", {}, text, progressBar)]);
}

/**
 * Move the progress bar of Python's start-up to a fraction between 0 and 1.
 * @param {number} fraction
 */
export function showProgress(fraction) {
  progressBar.value = fraction;
}

/**
 * Return the warning that the student needs after Python has finished, or "" if all is well.
 * Python is restarted if it crashes. If it rejects the input, the plots of the last valid settings
 * stay on screen, and so are out of date.
 * @param {Outcome} outcome
 */
function warningAbout({ ok: isInputAccepted, hasPlots, restarted: wasPythonRestarted }) {
  if (wasPythonRestarted) return say("ui.restarted");
  const arePlotsOutOfDate = hasPlots && !isInputAccepted;
  return arePlotsOutOfDate ? say("ui.stale") : "";
}

/**
 * Mark the work as finished, and say so if Python was restarted or the plots are out of date.
 * @param {Outcome} outcome
 */
export function showOutcome(outcome) {
  const warning = warningAbout(outcome);
  rebuild(statusLine, warning, () =>
    warning ? [make("p", { class: "notice" }, make("span", {}, warning))] : [],
  );
  setState(outcome.ok ? "ready" : "error");
}

/**
 * Return a sentence that explains a failure to the student, such as a missing file.
 * @param {unknown} error
 */
export function describeFailure(error) {
  const name = error instanceof Error ? error.message : `${error}`;
  if (!(error instanceof MissingAsset)) return say("ui.failed", { name });
  // The advice depends on where the page was opened from: "web", "computer" or "phone".
  const advice = say(`ui.missing.${document.documentElement.dataset.place}`);
  return `${say("ui.missing", { name })} ${advice}`;
}

/**
 * Create a line that explains a failure, with a Try again button.
 * @param {unknown} error
 * @param {() => void} retry
 */
export function failureLine(error, retry) {
  const text = make("span", {}, describeFailure(error));
  return make("p", { class: "notice error", role: "alert" }, text, button(say("ui.retry"), retry));
}

/**
 * Show a failure in the status line, and put the page in its error state.
 * @param {unknown} error
 * @param {() => void} retry
 */
export function showFailure(error, retry) {
  rebuild(statusLine, [describeFailure(error)], () => [failureLine(error, retry)]);
  setState("error");
}
