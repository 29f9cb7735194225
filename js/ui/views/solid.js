// Holds the picture in the 3-D tab. The code that renders it includes three.js, which is large, so
// that code is loaded only when the tab first opens.
//
// A solid is Python's description of the pattern as a surface in 3-D, and a `Stage` renders it.
// `Direction` tracks the direction that the student has picked or is pointing at.

import { loadAsset } from "../../bridge/start/assets.js";
import { make, show } from "../dom.js";
import { failureLine } from "../shell/status.js";

/** @import { Stage } from "../../paint/solid/stage.js" */
/** @import { Direction } from "../plots/direction.js" */
/** @import { Solid } from "../../bridge/python.d.ts" */

/** Shows the pattern in 3-D, and loads three.js when it is first needed. */
export class SolidView {
  element = make("div", { id: "solid" });
  /**
   * The renderer. There is none before three.js has loaded, or if the browser has no WebGL.
   * @type {Stage | undefined}
   */
  stage;
  #direction;
  /** The solid of the open tab, if that tab has one. @type {Solid | undefined} */
  #solid;
  #hasStartedLoading = false;

  /**
   * Create the view, and keep its marker on the student's direction.
   * @param {Direction} direction
   */
  constructor(direction) {
    this.#direction = direction;
    direction.watch(() => {
      if (this.#solid) this.stage?.markDirection(direction.current?.vector);
    });
  }

  /**
   * Show a solid, or hide the 3-D picture if there is none.
   * @param {Solid | undefined} solid
   */
  show(solid) {
    this.#solid = solid;
    show(this.element, Boolean(solid));
    if (!solid) return;
    if (this.stage) this.stage.show(solid);
    else if (!this.#hasStartedLoading) this.#loadStage();
  }

  /** Load the rendering code and show the newest solid. If loading fails, offer to try again. */
  async #loadStage() {
    this.#hasStartedLoading = true;
    try {
      const StageClass = /** @type {typeof Stage} */ (await loadAsset("solid"));
      this.stage = StageClass.create();
    } catch (error) {
      this.element.replaceChildren(failureLine(error, () => this.#loadStage()));
      return;
    }
    if (!this.stage) {
      this.#direction.lab.disableWebgl(); // Python then sends a line drawing in place of a solid
      return;
    }
    this.element.replaceChildren(this.stage.element);
    this.stage.markDirection(this.#direction.current?.vector);
    if (this.#solid) this.stage.show(this.#solid);
  }
}
