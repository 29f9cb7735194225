// The 3-D tab's place in the page. three.js loads when the tab first opens.

import { loadAsset } from "../../bridge/start/assets.js";
import { make, show } from "../dom.js";
import { failureLine } from "../shell/status.js";

/** @import { Stage } from "../../paint/solid/stage.js" */
/** @import { Direction } from "../plots/direction.js" */
/** @import { Solid } from "../../bridge/python.d.ts" */

/** Shows the pattern in 3-D, and loads three.js when it is first needed. */
export class SolidView {
  element = make("div", { id: "solid" });
  /** @type {Stage | undefined} */
  stage;
  /** @type {Solid | undefined} */
  #solid;
  #loading = false;

  /** @param {Direction} direction */
  constructor(direction) {
    this.direction = direction;
    direction.watch(() => this.#solid && this.stage?.markDirection(direction.current?.vector));
  }

  /** @param {Solid | undefined} solid */
  show(solid) {
    this.#solid = solid;
    show(this.element, solid);
    if (solid && this.stage) this.stage.show(solid);
    else if (solid && !this.#loading) this.#load();
  }

  async #load() {
    this.#loading = true;
    try {
      const Loaded = /** @type {typeof Stage} */ (await loadAsset("solid"));
      this.stage = Loaded.create();
    } catch (error) {
      return this.element.replaceChildren(failureLine(error, () => this.#load()));
    }
    if (this.stage) this.element.replaceChildren(this.stage.element);
    else this.direction.lab.doWithoutWebgl();
    this.stage?.markDirection(this.direction.current?.vector);
    if (this.#solid) this.stage?.show(this.#solid);
  }
}
