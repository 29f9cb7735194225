// Shows the 2-D pictures of the open view, which is the content of the chosen tab.
//
// A panel is Python's description of one picture, as a list of marks such as lines and images.
// A board is a canvas that paints a panel. `Direction` tracks the one direction that all the
// pictures mark: the direction under the pointer, or else the one that the student has clicked.

import { Board } from "../../paint/board.js";
import { button, make, setOrRemoveAttribute, setText, show, syncChildren } from "../dom.js";
import { say } from "../words.js";
import { bindHandles } from "./handles.js";
import { bindSwitches } from "./switches.js";
import { bindPicks } from "./vary.js";

/** @import { Direction } from "../plots/direction.js" */
/** @import { Panel } from "../../bridge/python.d.ts" */

const WAVE_PERIOD = 1600; // ms for one cycle of an animated wave

/**
 * Say whether a panel shows a moving wave. Such a wave is an image whose pixels are phasors, and
 * `quadrature` holds their imaginary parts. The board rotates the phasors by its `phase`.
 * @param {Panel | undefined} panel
 */
function isAnimated(panel) {
  return Boolean(panel?.marks.some((mark) => mark.quadrature));
}

/**
 * Give a <figure> the texts and the attributes of a panel. Its board paints the picture itself.
 * @param {HTMLElement} figure
 * @param {Panel} panel
 */
function updateFigure(figure, panel) {
  const [heading, subtitle, canvas] = figure.children;
  setOrRemoveAttribute(figure, "data-kind", panel.kind);
  figure.classList.toggle("pickable", Boolean(panel.picks)); // a click on it chooses a value
  setText(heading, panel.title);
  setText(subtitle, panel.subtitle);
  // `handles` lists the array's elements that can be dragged in the picture. Such a picture can
  // take the focus, so that the keyboard can move the elements too.
  setOrRemoveAttribute(canvas, "tabindex", panel.handles ? "0" : undefined);
  setOrRemoveAttribute(canvas, "data-picture", panel.name);
}

/** Shows the open view's pictures, and animates those that move. */
export class Panels {
  element = make("div", { class: "panels" });
  pauseButton = button("", () => this.#setPlaying(!this.#isPlaying), {
    class: "small",
    id: "pause",
  });

  #direction;
  /**
   * Every view reuses these boards. A board is never freed, because the page keeps a list of all
   * boards, to repaint them when the theme changes.
   * @type {Board[]}
   */
  #boards = [];
  /** @type {Board[]} */
  #animatedBoards = [];
  #prefersReducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  #isPlaying = !this.#prefersReducedMotion.matches;
  /** The id of the animation frame that was requested last. */
  #frameRequest = 0;

  /** @param {Direction} direction */
  constructor(direction) {
    this.#direction = direction;
    // As the pointer moves, Python redraws the array to show the direction that it points at.
    // The list is empty if the pictures on screen need not change.
    direction.watch((drawings) => {
      if (drawings.length) this.show(drawings);
    });
    this.#prefersReducedMotion.addEventListener("change", () => {
      this.#setPlaying(!this.#prefersReducedMotion.matches);
    });
  }

  /**
   * Replace the pictures on screen with these panels.
   * @param {Panel[]} panels
   */
  show(panels) {
    syncChildren(this.element, panels, (_, index) => this.#createFigure(index), updateFigure);
    for (const [index, panel] of panels.entries()) this.#boards[index].show(panel);
    this.#animatedBoards = this.#boards.filter((_, index) => isAnimated(panels[index]));
    show(this.pauseButton, this.#animatedBoards.length);
    this.#setPlaying(this.#isPlaying);
  }

  /**
   * Create an empty <figure> around the board with this index.
   * @param {number} index
   */
  #createFigure(index) {
    this.#boards[index] ??= this.#createBoard();
    const subtitle = make("p", { class: "about" });
    return make("figure", {}, make("h3"), subtitle, this.#boards[index].canvas);
  }

  /** Create a board that is ready for every kind of interaction that a panel may offer. */
  #createBoard() {
    const board = new Board();
    bindHandles(this.#direction.lab, board); // moving the array's elements
    bindPicks(this.#direction.lab, board); // choosing a setting's value on a chart
    bindSwitches(this.#direction, board); // switching elements off and on
    return board;
  }

  /**
   * Play or pause the animation, and label the button to match.
   * @param {boolean} isPlaying
   */
  #setPlaying(isPlaying) {
    this.#isPlaying = isPlaying;
    setText(this.pauseButton, say(isPlaying ? "ui.pause" : "ui.resume"));
    cancelAnimationFrame(this.#frameRequest);
    if (!isPlaying || !this.#animatedBoards.length) return;
    this.#frameRequest = requestAnimationFrame((time) => this.#paintFrame(time));
  }

  /**
   * Paint one frame of the animation, and ask for the next frame.
   * @param {number} time in milliseconds
   */
  #paintFrame(time) {
    for (const board of this.#animatedBoards) {
      board.phase = (2 * Math.PI * time) / WAVE_PERIOD;
      board.paint();
    }
    this.#setPlaying(true);
  }
}
