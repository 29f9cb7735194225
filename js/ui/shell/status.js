// <html data-state>, and the line that tells of loading and faults.

import { MissingAsset } from "../../bridge/start/assets.js";
import { button, find, make, rebuild } from "../dom.js";
import { say, worded } from "../words.js";

const line = find("#status");
const bar = make("progress", { "aria-labelledby": "loading", value: "0" });

/** @param {"loading" | "busy" | "ready" | "error"} state */
export function setState(state) {
  document.documentElement.dataset.state = state;
  // While Python works the page is idle, so it is laid out now and not ahead of the curves.
  if (state === "busy") setTimeout(() => document.body.offsetWidth);
  if (state !== "loading") return;
  const text = worded("span", "ui.loading", { id: "loading" });
  rebuild(line, state, () => [make("p", {}, text, bar)]);
}

/** @param {number} fraction */
export function showProgress(fraction) {
  bar.value = fraction;
}

/** @param {{ ok: boolean, drawn: boolean, restarted: boolean }} outcome */
export function showOutcome({ ok, drawn, restarted }) {
  const key = restarted ? "ui.restarted" : !ok && drawn ? "ui.stale" : "";
  const text = key && say(key);
  rebuild(line, text, () => (text ? [make("p", { class: "notice" }, make("span", {}, text))] : []));
  setState(ok ? "ready" : "error");
}

/** @param {unknown} error */
export function describe(error) {
  const name = error instanceof Error ? error.message : `${error}`;
  if (!(error instanceof MissingAsset)) return say("ui.failed", { name });
  return `${say("ui.missing", { name })} ${say(`ui.missing.${document.documentElement.dataset.place}`)}`;
}

/**
 * @param {unknown} error
 * @param {() => void} retry
 */
export function faultLine(error, retry) {
  const text = make("span", {}, describe(error));
  return make("p", { class: "notice error", role: "alert" }, text, button(say("ui.retry"), retry));
}

/**
 * @param {unknown} error
 * @param {() => void} retry
 */
export function showFault(error, retry) {
  rebuild(line, [describe(error)], () => [faultLine(error, retry)]);
  setState("error");
}
