// Chooses the layout of the stage, from the window's size and from what is open.
//
// The stage is the part of the page that holds the three polar plots and the view, which is the
// content of the selected tab. The first tab, Patterns, has only small drawings under the plots.
// Its view is named "", so a view counts as open only on the other tabs.
//
// The layout's name goes in <div id="stage" data-layout>, and the style sheets do the rest. The
// `Lab` object hands each of Python's replies to its watchers, and `lab.task` is what the open
// lesson asks the page to show.

import { find } from "../dom.js";

/** @import { Lab } from "../../bridge/lab.js" */

const stage = find("#stage");
const fitsThreePlots = matchMedia("(width >= 900px) and (height >= 460px)");
const isShort = matchMedia("(height < 460px)");
/** Whether a lesson is showing only the pictures that its step or exercise needs. */
let isLessonFocused = false;

/**
 * Return the name of the layout that suits the stage at present:
 * - "view-only" or "one-plot": the student has enlarged the view, or one plot;
 * - "lesson": only the pictures that a lesson needs;
 * - "column" or "strip": an open view, with small plots beside it or above it;
 * - "row": the Patterns tab, with three large plots side by side;
 * - "one-large": the Patterns tab in a small window, with one large plot and two small ones.
 */
function chooseLayout() {
  const { enlarged, open: openView } = stage.dataset;
  if (enlarged) return enlarged === "view" ? "view-only" : "one-plot";
  if (isLessonFocused) return "lesson";
  // A large window has room for the plots beside the view. A short one has no room above it.
  const hasPlotsBesideView = fitsThreePlots.matches || isShort.matches;
  if (openView) return hasPlotsBesideView ? "column" : "strip";
  return fitsThreePlots.matches ? "row" : "one-large";
}

/** Arrange the stage again. Call it after changing the stage's `data-open` or `data-enlarged`. */
export function arrange() {
  const layout = chooseLayout();
  if (stage.dataset.layout !== layout) stage.dataset.layout = layout;
}

/**
 * Keep the stage arranged as the window is resized, and as views and lessons open and close.
 * @param {Lab} lab
 */
export function bindArrangement(lab) {
  fitsThreePlots.addEventListener("change", arrange);
  isShort.addEventListener("change", arrange);
  lab.watch(({ plots, view }) => {
    if (!plots || !view) return; // Python drew nothing new, because of an internal error
    // `wholeLab` means that the student has asked to see everything beside the lesson.
    isLessonFocused = Boolean(lab.task && !lab.task.wholeLab);
    stage.dataset.open = view.name;
    // The style sheets share out the space by these counts. A view has either one 3-D solid, or
    // several flat pictures called panels.
    const plotCount = plots.filter(({ shown }) => shown).length;
    const pictureCount = view.solid ? 1 : (view.panels?.length ?? 0);
    stage.dataset.plots = `${plotCount}`;
    stage.dataset.pictures = `${pictureCount}`;
    arrange();
  });
  arrange();
}
