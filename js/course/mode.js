// What the page looks like while the lessons are open, and the header's buttons that change that.
// The lab is the rest of the page: all its plots, tabs and settings.
// The mode goes in <div id="app" data-mode>:
//   "lab"       The lessons are closed.
//   "contents"  The list of lessons stands beside the lab.
//   "lesson"    A lesson's page, with only the pictures and the controls that it is about.
//   "both"      A lesson's page, with the whole lab.

import { find, show } from "../ui/dom.js";
import { translate } from "../ui/words.js";

/** @typedef {"closed" | "contents" | "lesson"} Panel what the lessons panel is showing */

/** Keeps the page's mode, and the labels of the two buttons that change it. */
export class PageMode {
  /** Whether the student has asked to see the whole lab beside their lessons. */
  #wantsWholeLab = false;
  /** @type {Panel} */
  #panel = "closed";
  #wholeLabButton = /** @type {HTMLButtonElement} */ (find("#whole-lab"));
  #lessonsButton = find("#lessons");

  /** @param {() => void} onWholeLabChanged */
  constructor(onWholeLabChanged) {
    this.#wholeLabButton.addEventListener("click", () => {
      this.#wantsWholeLab = !this.#wantsWholeLab;
      this.show(this.#panel);
      onWholeLabChanged();
    });
  }

  /** Whether the whole lab is beside the lesson. */
  get showsWholeLab() {
    return this.#wantsWholeLab && !this.#wholeLabButton.disabled;
  }

  /**
   * Forbid the student to see the whole lab, or allow it again. Their choice is kept meanwhile.
   * The lab is withheld during an exercise whose answer its plots and sliders would give away.
   * @param {boolean} isWithheld
   */
  withholdWholeLab(isWithheld) {
    if (isWithheld === this.#wholeLabButton.disabled) return;
    this.#wholeLabButton.disabled = isWithheld;
    this.show(this.#panel);
  }

  /**
   * Set the page's mode and the two buttons' labels, to suit what the lessons panel is showing.
   * @param {Panel} panel
   */
  show(panel) {
    this.#panel = panel;
    const lessonMode = this.showsWholeLab ? "both" : "lesson";
    find("#app").dataset.mode = { closed: "lab", contents: "contents", lesson: lessonMode }[panel];

    show(this.#wholeLabButton, panel === "lesson" && !this.#wholeLabButton.disabled);
    const label = this.showsWholeLab ? "ui.lesson-only" : "ui.whole-lab";
    // The button has a long label, and a short one for narrow windows. `data-text` holds the key of
    // a label's text, and `translate` below fills in that text in the page's language.
    const [long, short] = this.#wholeLabButton.children;
    long.setAttribute("data-text", label);
    short.setAttribute("data-text", `${label}.short`);

    const isOpen = panel !== "closed";
    this.#lessonsButton.setAttribute("aria-expanded", `${isOpen}`);
    this.#lessonsButton.children[0].setAttribute(
      "data-text",
      isOpen ? "ui.lessons.close" : "ui.lessons",
    );
    translate(find("header"));
  }
}
