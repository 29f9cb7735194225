// The course's text, in every language at once; `translate` shows the present one.

import { button, make, setText } from "../ui/dom.js";

/** @import { Lesson, Section, Study, Reply } from "../bridge/python.d.ts" */
/**
 * What the lessons panel shows.
 * @typedef {object} Page
 * @property {Node[]} parts
 * @property {(study: Study) => void} update with each answer about the student's work
 * @property {(reply: Reply) => void} [follow] with each change of the lab
 * @property {() => void} [showWarning] when something has gone wrong with the marks
 */

export const CONTENTS = "contents";
export const SUMMARY = "summary";

/** @param {Lesson} lesson its steps and exercises */
export const itemsOf = (lesson) => Object.keys({ ...lesson.steps, ...lesson.exercises });

/** @param {Lesson} lesson */
export const pagesOf = (lesson) => [...itemsOf(lesson), SUMMARY];

/** One section of a lesson. Its HTML is the build's own, made from lessons/. */
export class Prose {
  /**
   * @param {Lesson} lesson
   * @param {string} name "" is the introduction
   */
  constructor(lesson, name) {
    this.sections = Object.entries(lesson.text).map(([lang, all]) => ({ lang, ...all[name] }));
    this.english = lesson.text.en[name];
  }

  /**
   * @param {"div" | "span"} tag
   * @param {(section: Section) => Partial<HTMLElement>} content
   */
  #versions(tag, content) {
    const each = this.sections.map((one) =>
      Object.assign(make(tag, { lang: one.lang }), content(one)),
    );
    return make(tag, { class: "versions" }, ...each);
  }

  title() {
    return this.#versions("span", ({ title }) => ({ textContent: title }));
  }

  /** @param {number} index */
  part(index) {
    return this.#versions("div", ({ parts }) => ({ innerHTML: parts[index] ?? "" }));
  }

  /** @param {number} index */
  choice(index) {
    return this.#versions("span", ({ choices }) => ({ innerHTML: choices[index] }));
  }

  /** @param {number} index */
  reply(index) {
    return this.#versions("span", ({ replies }) => ({ innerHTML: replies[index] ?? "" }));
  }
}

/**
 * Put one student's numbers into an exercise's gaps.
 * @param {Element} element
 * @param {string[]} slots
 */
export function fillSlots(element, slots) {
  for (const slot of element.querySelectorAll("[data-slot]")) {
    setText(slot, slots[Number(slot.getAttribute("data-slot"))]);
  }
  return element;
}

/**
 * @param {string} key
 * @param {() => void} press
 * @param {string} [style]
 */
export const pressable = (key, press, style = "") =>
  button("", press, { id: `course-${key}`, class: style, "data-text": `ui.course.${key}` });

/** @param {string} key */
export const label = (key) => make("h4", { "data-text": `ui.course.${key}` });

/**
 * A box for a number, with its unit and a button that sends it.
 * @param {string} name of the box
 * @param {string} send the name of the button
 * @param {(text: string) => void} submit
 */
export function numberForm(name, send, submit) {
  const input = make("input", { type: "text", id: `course-${name}`, autocomplete: "off" });
  const [unit, words] = [make("span"), make("span", { "data-text": `ui.course.${name}` })];
  const entry = make("label", { class: "entry" }, words, input, unit);
  const sender = pressable(send, () => {}, "primary");
  sender.type = "submit";
  const form = make("form", { class: "buttons" }, entry, sender);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(input.value);
  });
  return { form, entry, input, unit };
}
