// Tracks the one direction that every picture marks. This is the direction under the pointer or,
// if there is none, the direction that the student has picked with a click. A picked direction is
// part of the lab's link, so each of Python's replies describes it.
//
// A direction is an angle on the cut, which is the slice of the 3-D pattern that the polar plots
// show. Python describes a direction as a `Pointing`: its angle, and each plot's level there.
// The lab hands each of Python's replies to its watchers, and `lab.shown` is the reply on screen.
// A panel is Python's description of one picture. A view is what a tab shows. The first tab shows
// drawings of the array under the plots, and these mark the direction too.

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Panel, Pointing, Reply } from "../../bridge/python.d.ts" */

/**
 * Round an angle to the nearest half degree, in the range 0° ≤ angle < 360°.
 * @param {number} angle in degrees, and not below −360°
 */
function roundToHalfDegree(angle) {
  const halfDegrees = Math.round(2 * (angle + 360));
  return (halfDegrees % 720) / 2;
}

/**
 * Return the panels of a reply's drawings of the array, or none if another view is open.
 * @param {Reply} reply
 */
function arrayDrawingsIn({ view }) {
  const isFirstTab = !view?.name; // it is the default, so its view has no name
  return isFirstTab ? (view?.panels ?? []) : [];
}

/** Tracks the marked direction, asks Python for the levels there, and tells the pictures. */
export class Direction {
  /** Python's description of the marked direction, if there is one. @type {Pointing | null} */
  current = null;
  /** The angle under the pointer in degrees, if there is one. @type {number | null} */
  pointerAngle = null;
  /** @type {((drawings: Panel[]) => void)[]} */
  #watchers = [];
  #isWaitingForPython = false;

  /** @param {Lab} lab */
  constructor(lab) {
    this.lab = lab;
    // The plots' curves arrive ahead of a reply. The plots are about to be painted with them, so
    // the watchers need not be told.
    lab.watchCurves(({ pointing }) => {
      this.current = pointing;
    });
    lab.watch(({ plots, pointing }) => {
      if (!plots) return;
      // A reply describes the picked direction, and its drawings already mark that direction.
      // The direction under the pointer needs a request of its own.
      if (this.pointerAngle === null) this.#setCurrent(pointing ?? null, []);
      else this.#refresh();
    });
  }

  /**
   * Call a function whenever `current` is set. The function is given new drawings of the array that
   * mark the direction, or an empty list if the pictures on screen need not be replaced.
   * @param {(drawings: Panel[]) => void} watcher
   */
  watch(watcher) {
    this.#watchers.push(watcher);
  }

  /**
   * Mark the direction under the pointer. With no angle, go back to the picked direction.
   * @param {number | null | undefined} angle in degrees
   */
  pointAt(angle) {
    const roundedAngle = typeof angle === "number" ? roundToHalfDegree(angle) : null;
    if (roundedAngle === this.pointerAngle) return;
    this.pointerAngle = roundedAngle;
    this.#refresh();
  }

  /**
   * Store the description of the marked direction, and tell the watchers.
   * @param {Pointing | null} pointing
   * @param {Panel[]} drawings
   */
  #setCurrent(pointing, drawings) {
    this.current = pointing;
    for (const watcher of this.#watchers) watcher(drawings);
  }

  /** Bring `current` up to date with the pointer, by at most one request to Python at a time. */
  async #refresh() {
    const { pointerAngle: angle, lab } = this;
    const { shown } = lab;
    if (shown?.drawn === undefined) return; // `drawn` is the link of the design on screen
    if (angle === null) {
      this.#setCurrent(shown.pointing ?? null, arrayDrawingsIn(shown));
      return;
    }
    // A request that is under way calls this method again when it ends.
    if (this.#isWaitingForPython || !lab.engine.isRunning) return;

    this.#isWaitingForPython = true;
    const { link, drawn, lang } = shown;
    const answer = await lab.engine
      .call({ op: "point", angle, link, drawn, lang, task: lab.task })
      .catch(() => undefined); // if Python has failed, the next change of a setting will say so
    this.#isWaitingForPython = false;

    // An answer for a slightly older angle is still shown, so that the mark keeps moving.
    const isAnswerUseful = shown === lab.shown && this.pointerAngle !== null;
    if (answer && isAnswerUseful) this.#setCurrent(answer.pointing, answer.panels);
    const isAnswerOutOfDate = angle !== this.pointerAngle || shown !== lab.shown;
    if (isAnswerOutOfDate) this.#refresh();
  }
}
