// Chooses how the stage is arranged, from the window's size and from what is open.
// The choice goes in <div id="stage" data-layout>, and css/stage.css lays out each one.

import { find } from "../dom.js";

/** @import { Lab } from "../../bridge/lab.js" */

const stage = find("#stage");
const fitsThreePlots = matchMedia("(width >= 900px) and (height >= 460px)");
const isShort = matchMedia("(height < 460px)");
/** Whether a step or an exercise has narrowed the page to its own pictures. */
let isLessonFocused = false;

function chooseLayout() {
  const { enlarged, open: openView } = stage.dataset;
  if (enlarged) return enlarged === "view" ? "view-only" : "one-plot";
  if (isLessonFocused) return "lesson";
  if (openView) return fitsThreePlots.matches || isShort.matches ? "column" : "strip";
  return fitsThreePlots.matches ? "row" : "chosen";
}

/** Arrange the stage again. Call it after changing the stage's `data-open` or `data-enlarged`. */
export function arrange() {
  const layout = chooseLayout();
  if (stage.dataset.layout !== layout) stage.dataset.layout = layout;
}

/**
 * Keep the stage arranged as the window is resized, and as lessons open and close.
 * @param {Lab} lab
 */
export function bindArrangement(lab) {
  fitsThreePlots.addEventListener("change", arrange);
  isShort.addEventListener("change", arrange);
  lab.watch(({ plots, view }) => {
    if (!plots || !view) return;
    isLessonFocused = Boolean(lab.task && !lab.task.wholeLab);
    stage.dataset.open = view.name;
    stage.dataset.plots = `${plots.filter(({ shown }) => shown).length}`;
    stage.dataset.pictures = `${view.solid ? 1 : (view.panels?.length ?? 0)}`;
    arrange();
  });
  arrange();
}
