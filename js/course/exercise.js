// The page of an exercise. An exercise has up to three questions, which are called its parts:
// "first" is a calculation that must be right before the student goes on, "main" is the exercise's
// own question, and "retry" takes the place of a multiple-choice question after a wrong answer.
// The page shows one question at a time, and Python says which.
//
// Python's reply about the student's progress is a `Study`. Its `posed` is the question to show.
// Each student gets different numbers in a question, and `variant` is the data from which Python
// can choose the same numbers again. A `Reply` is Python's other reply, which redraws the plots.

import { make } from "../ui/dom.js";
import { returnControls } from "./borrow.js";
import { QuestionView } from "./question.js";

/** @import { Lesson, Posed, Reply, Study, Variant } from "../bridge/python.d.ts" */
/** @import { Course } from "./course.js" */

/**
 * The variant that each exercise last showed, with any calculation that the student got right.
 * The student can then turn the page and come back without repeating that calculation.
 * @type {Map<string, Variant>}
 */
const variants = new Map();

/** Shows whichever of an exercise's questions the student has reached. */
export class ExercisePage {
  #holder = make("div");
  /** The elements that the course puts under the page's title. These are not the questions. */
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

  /** The variant that this exercise last showed, if it has been opened before. */
  get variant() {
    return variants.get(this.#key);
  }

  /**
   * Show Python's reply, and first change the question on screen if the reply poses another.
   * @param {Study} study
   */
  update(study) {
    const { posed, variant } = study;
    if (!posed || !variant) return; // the request was about something else, such as the progress
    variants.set(this.#key, variant);
    const earlierView = this.#view;
    if (posed.part !== this.#part) {
      returnControls(); // the old question may have borrowed controls from the settings form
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
