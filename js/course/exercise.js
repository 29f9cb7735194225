// The page of an exercise. It shows one question at a time, and Python says which: a calculation
// that comes first, the exercise's own question, or the one that follows a wrong choice.
//
// Python's reply about the student's progress is a `Study`. Its `posed` is the question to show,
// and its `variant` identifies this student's numbers. A `Reply` is what redraws the plots.

import { make } from "../ui/dom.js";
import { returnControls } from "./borrow.js";
import { QuestionView } from "./question.js";

/** @import { Lesson, Posed, Reply, Study, Variant } from "../bridge/python.d.ts" */
/** @import { Course } from "./course.js" */

/**
 * The numbers that each exercise last showed, with any calculation that the student got right.
 * The student can then turn the page and come back without repeating that calculation.
 * @type {Map<string, Variant>}
 */
const variants = new Map();

/** Shows whichever of an exercise's questions the student has reached. */
export class ExercisePage {
  #holder = make("div");
  parts = [this.#holder];
  /** The exercise's key in `variants`. */
  #key;
  #createView;
  /** Which of the exercise's questions is on screen. @type {Posed["part"] | undefined} */
  #part;
  /** @type {QuestionView | undefined} */
  #view;

  /**
   * @param {Course} course
   * @param {Lesson} lesson
   * @param {string} exerciseName
   */
  constructor(course, lesson, exerciseName) {
    this.#key = `${lesson.name}/${exerciseName}`;
    this.#createView = (/** @type {Posed["part"]} */ part) =>
      new QuestionView(course, lesson, exerciseName, part);
  }

  /** The numbers that this exercise last showed, if it has been opened before. */
  get variant() {
    return variants.get(this.#key);
  }

  /**
   * Show Python's reply, and change to another question if the reply is about one.
   * @param {Study} study
   */
  update(study) {
    const { posed, variant } = study;
    if (!posed || !variant) return; // the request was about something else, such as the progress
    variants.set(this.#key, variant);
    const earlierView = this.#view;
    if (posed.part !== this.#part) {
      returnControls();
      this.#part = posed.part;
      this.#view = this.#createView(posed.part);
      this.#holder.replaceChildren(this.#view.element);
    }
    this.#view?.update(study);
    if (earlierView && earlierView !== this.#view) this.#view?.introduce();
  }

  /**
   * Tell the question on screen that the student's design has been redrawn.
   * @param {Reply} reply
   */
  follow(reply) {
    this.#view?.follow(reply);
  }

  /** Bring a new warning into sight, which says that the student's work may not be recorded. */
  showWarning() {
    this.#view?.showWarning();
  }
}
