// A view's panels, and the animation of those that move.

import { Board } from "../../paint/board.js";
import { button, make, setOrRemoveAttribute, setText, show, syncChildren } from "../dom.js";
import { say } from "../words.js";
import { bindHandles } from "./handles.js";
import { bindSwitches } from "./switches.js";
import { bindPicks } from "./vary.js";

/** @import { Direction } from "../plots/direction.js" */
/** @import { Panel } from "../../bridge/python.d.ts" */

const CYCLE = 1600; // ms

/** Shows the open view's pictures, and animates those that move. */
export class Panels {
  element = make("div", { class: "panels" });
  pauseButton = button("", () => this.#play(!this.#playing), { class: "small", id: "pause" });
  /** Kept from tab to tab, so that their number is bounded. @type {Board[]} */
  boards = [];
  #calm = matchMedia("(prefers-reduced-motion: reduce)");
  #playing = !this.#calm.matches;
  /** @type {Board[]} */
  #moving = [];
  #frame = 0;

  /** @param {Direction} direction */
  constructor(direction) {
    this.direction = direction;
    direction.watch((panels) => panels.length && this.show(panels));
    this.#calm.addEventListener("change", () => this.#play(!this.#calm.matches));
  }

  /** @param {Panel[]} panels */
  show(panels) {
    /** @type {(panel: Panel, index: number) => HTMLElement} */
    const create = (_, index) => {
      if (!this.boards[index]) {
        this.boards[index] = new Board();
        bindHandles(this.direction.lab, this.boards[index]);
        bindPicks(this.direction.lab, this.boards[index]);
        bindSwitches(this.direction, this.boards[index]);
      }
      const about = make("p", { class: "about" });
      return make("figure", {}, make("h3"), about, this.boards[index].canvas);
    };
    syncChildren(
      this.element,
      panels,
      create,
      (figure, { title, subtitle, handles, name, kind, picks }) => {
        const [heading, about, canvas] = figure.children;
        setOrRemoveAttribute(figure, "data-kind", kind);
        figure.classList.toggle("pickable", Boolean(picks));
        setText(heading, title);
        setText(about, subtitle);
        setOrRemoveAttribute(canvas, "tabindex", handles && "0");
        setOrRemoveAttribute(canvas, "data-picture", name);
      },
    );
    for (const [index, panel] of panels.entries()) this.boards[index].show(panel);
    this.#moving = this.boards.filter((_, i) => panels[i]?.marks.some((mark) => mark.quadrature));
    show(this.pauseButton, this.#moving.length);
    this.#play(this.#playing);
  }

  /** @param {boolean} playing */
  #play(playing) {
    this.#playing = playing;
    setText(this.pauseButton, say(playing ? "ui.pause" : "ui.resume"));
    cancelAnimationFrame(this.#frame);
    if (!playing || !this.#moving.length) return;
    this.#frame = requestAnimationFrame((time) => {
      for (const board of this.#moving) {
        board.phase = (2 * Math.PI * time) / CYCLE;
        board.paint();
      }
      this.#play(true);
    });
  }
}
