// The one direction that every picture marks: the one under the pointer, or else the picked one.

/** @import { Lab } from "../../bridge/lab.js" */
/** @import { Panel, Pointing } from "../../bridge/python.d.ts" */

/** Tracks the marked direction, asks Python for the levels there, and tells the pictures. */
export class Direction {
  /** What Python last said of it. @type {Pointing | null} */
  current = null;
  /** Under the pointer, in degrees on the cut. @type {number | null} */
  pointerAngle = null;
  /** @type {((panels: Panel[]) => void)[]} */
  #watchers = [];
  #asking = false;

  /** @param {Lab} lab */
  constructor(lab) {
    this.lab = lab;
    lab.watchCurves(({ pointing }) => {
      this.current = pointing; // the plots are about to be painted
    });
    lab.watch(({ plots, pointing }) => {
      if (plots && this.pointerAngle === null)
        this.#tell(pointing ?? null, []); // the reply has the drawing
      else if (plots) this.#refresh();
    });
  }

  /** @param {(panels: Panel[]) => void} watcher given the drawing of the array, if it is on show */
  watch(watcher) {
    this.#watchers.push(watcher);
  }

  /** @param {number | null | undefined} angle */
  pointAt(angle) {
    const next = typeof angle === "number" ? (Math.round(2 * angle + 720) % 720) / 2 : null;
    if (next === this.pointerAngle) return;
    this.pointerAngle = next;
    this.#refresh();
  }

  /**
   * @param {Pointing | null} pointing
   * @param {Panel[]} panels
   */
  #tell(pointing, panels) {
    this.current = pointing;
    for (const watcher of this.#watchers) watcher(panels);
  }

  async #refresh() {
    const { pointerAngle: angle, lab } = this;
    const { shown } = lab;
    if (shown?.drawn === undefined) return;
    if (angle === null) {
      return this.#tell(shown.pointing ?? null, (!shown.view?.name && shown.view?.panels) || []);
    }
    if (this.#asking || !lab.engine.isRunning) return;
    this.#asking = true;
    const request = {
      angle,
      link: shown.link,
      drawn: shown.drawn,
      lang: shown.lang,
      task: lab.task,
    };
    // If Python has failed, the next change of a setting will say so.
    const reply = await lab.engine.call({ op: "point", ...request }).catch(() => undefined);
    this.#asking = false;
    if (reply && shown === lab.shown && this.pointerAngle !== null) {
      this.#tell(reply.pointing, reply.panels);
    }
    if (angle !== this.pointerAngle || shown !== lab.shown) this.#refresh();
  }
}
