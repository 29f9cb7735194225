// What the pages of the course are made of: a lesson's text, and a few common controls.
//
// A lesson's text is divided into sections: an introduction, a summary, and one for each step,
// worked example and question of an exercise. In a step, the student predicts what a change to one
// setting will do, and then tries it. An exercise is marked.
//
// The text goes into the page in every language at once, and `translate` (ui/words.js) hides all
// but one. So a change of language does not rebuild a page, or lose what was typed in it.

import { button, make, setText } from "../ui/dom.js";

/** @import { Lesson, Posed, Section, Study, Reply, Variant } from "../bridge/python.d.ts" */
/**
 * A page of the lessons panel: the contents, a step, a worked example, an exercise or a summary.
 * @typedef {object} Page
 * @property {Node[]} parts its elements, from top to bottom
 * @property {(study: Study) => void} update called with Python's reply to each `Course.ask`
 * @property {(reply: Reply) => void} [follow] called whenever the lab has been redrawn
 * @property {() => void} [showWarning] called when a warning about the marks appears
 * @property {Variant} [variant] the numbers that an exercise last showed
 */

/** The link names the contents page as if it were a lesson. */
export const CONTENTS = "contents";
/** The names of the two sections that every lesson has, besides its steps and exercises. */
export const INTRODUCTION = "";
export const SUMMARY = "summary";

/** A section's Markdown is divided into parts by `---`. This gives the position of each part. */
const PART_INDEX = {
  // The introduction, a worked example and the summary have one part.
  text: 0,
  // A step or an exercise begins with its question.
  question: 0,
  // A step continues with these. Its derivation is optional.
  instructions: 1,
  explanation: 2,
  derivation: 3,
  // An exercise continues with these.
  hint: 1,
  solution: 2,
};

/**
 * List the names of a lesson's steps and then its exercises: the items that can be finished.
 * @param {Lesson} lesson
 */
export const itemsOf = (lesson) => Object.keys({ ...lesson.steps, ...lesson.exercises });

/**
 * List the names of a lesson's pages, in order. If an exercise has a worked example, the example's
 * page comes just before the exercise.
 * @param {Lesson} lesson
 */
export function pagesOf(lesson) {
  const withExample = (/** @type {string} */ name) =>
    `${name}-example` in lesson.examples ? [`${name}-example`, name] : [name];
  return [
    ...Object.keys(lesson.steps),
    ...Object.keys(lesson.exercises).flatMap(withExample),
    SUMMARY,
  ];
}

/**
 * Give the name of the section that holds the text of one of an exercise's questions.
 * @param {string} name the exercise's name
 * @param {Posed["part"]} part "main" for the exercise's own question, "first" for a calculation
 *   that comes before it, or "retry" for the question that follows a wrong choice
 */
export const sectionOf = (name, part) => (part === "main" ? name : `${name}-${part}`);

/** The text of one section of a lesson. Each method that gives an element creates a new one. */
export class Prose {
  /** The section in each language. */
  #translations;
  /** The section in English. Every translation has the same parts and choices as this one. */
  #english;

  /**
   * @param {Lesson} lesson
   * @param {string} name of a step or an exercise, or else `INTRODUCTION` or `SUMMARY`
   */
  constructor(lesson, name) {
    this.#translations = Object.entries(lesson.text).map(([lang, sections]) => ({
      lang,
      section: sections[name],
    }));
    this.#english = lesson.text.en[name];
  }

  /** Whether this step has the optional part that derives its result. */
  get hasDerivation() {
    return Boolean(this.#english.parts[PART_INDEX.derivation]);
  }

  /** Create the section's title. */
  title() {
    return this.#inEveryLanguage("span", ({ title }) => ({ textContent: title }));
  }

  /**
   * Create one part of the section's text.
   * @param {keyof typeof PART_INDEX} name
   */
  part(name) {
    const index = PART_INDEX[name];
    return this.#inEveryLanguage("div", ({ parts }) => ({ innerHTML: parts[index] ?? "" }));
  }

  /**
   * Create the text of one of the choices that answer the section's question.
   * @param {number} index
   */
  choice(index) {
    return this.#inEveryLanguage("span", ({ choices }) => ({ innerHTML: choices[index] }));
  }

  /**
   * Create what the lesson says to a student who made a choice. It is empty if there is nothing.
   * @param {number} index of the choice
   */
  feedback(index) {
    return this.#inEveryLanguage("span", ({ replies }) => ({ innerHTML: replies[index] ?? "" }));
  }

  /**
   * Create the feedback on a predicted number. A step that asks for a number has no real choices.
   * Its text lists "<" and ">" in their place, each with the feedback for that kind of mistake.
   * @param {string} side "<" if the number was too low, ">" if too high, or "=" if close enough
   */
  feedbackOnNumber(side) {
    return this.feedback(this.#english.choices.indexOf(side));
  }

  /**
   * Create an element with one child for each language. Setting a child's `innerHTML` is safe,
   * since the build made that HTML from lessons/.
   * @param {"div" | "span"} tag
   * @param {(section: Section) => Partial<HTMLElement>} contentOf gives the properties to set
   */
  #inEveryLanguage(tag, contentOf) {
    const children = this.#translations.map(({ lang, section }) =>
      Object.assign(make(tag, { lang }), contentOf(section)),
    );
    return make(tag, { class: "versions" }, ...children);
  }
}

/**
 * Write one student's numbers into the slots, or gaps, of an exercise's text.
 * @param {Element} element that holds the text
 * @param {string[]} values by the slot's number
 */
export function fillSlots(element, values) {
  for (const slot of element.querySelectorAll("[data-slot]")) {
    setText(slot, values[Number(slot.getAttribute("data-slot"))]);
  }
}

/**
 * Create a button with the id `course-NAME`. `translate` gives it the text `ui.course.NAME`.
 * @param {string} name
 * @param {() => void} press
 * @param {string} [className]
 */
export function pressable(name, press, className = "") {
  const attributes = { id: `course-${name}`, class: className, "data-text": `ui.course.${name}` };
  return button("", press, attributes);
}

/**
 * Create the heading of a part, such as "Hint". `translate` gives it the text `ui.course.NAME`.
 * @param {string} name
 */
export const partHeading = (name) => make("h4", { "data-text": `ui.course.${name}` });

/**
 * Create a form with a box for a number, a place for its unit, and a button that submits it.
 * `field` is the box together with its caption and its unit.
 * @param {string} boxName gives the box its id and its caption, in the same way as for a button
 * @param {string} buttonName
 * @param {(text: string) => void} submit called with the text in the box
 */
export function numberForm(boxName, buttonName, submit) {
  const caption = make("span", { "data-text": `ui.course.${boxName}` });
  const input = make("input", { type: "text", id: `course-${boxName}`, autocomplete: "off" });
  const unit = make("span");
  const field = make("label", { class: "entry" }, caption, input, unit);
  // The form handles the button's click, so that Enter in the box does the same.
  const submitButton = pressable(buttonName, () => {}, "strong");
  submitButton.type = "submit";
  const form = make("form", { class: "buttons" }, field, submitButton);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(input.value);
  });
  return { form, field, input, unit };
}
