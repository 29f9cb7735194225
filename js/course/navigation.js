// The ways from one page of a lesson to another.

import { button, make } from "../ui/dom.js";
import { CONTENTS, Prose, pagesOf, pressable, SUMMARY } from "./prose.js";

/** @import { Lesson } from "../bridge/python.d.ts" */
/** @import { Course } from "./course.js" */

/**
 * A button for each page of a lesson.
 * @param {Course} course
 * @param {Lesson} lesson
 * @param {string} current
 */
export function dots(course, lesson, current) {
  const each = pagesOf(lesson).map((item, index) => {
    const kind = item in lesson.exercises ? "exercise" : "step";
    const attributes = { class: kind, "data-item": item, "aria-current": `${item === current}` };
    const sign = item === SUMMARY ? "≡" : `${index + 1}`;
    const dot = button(sign, () => course.go(lesson.name, item), attributes);
    const done = make("span", { class: "if-done", "data-text": "ui.course.done" });
    dot.append(make("span", { class: "unseen" }, " ", new Prose(lesson, item).title(), " ", done));
    return dot;
  });
  return make("div", { class: "dots" }, ...each);
}

/**
 * @param {Course} course
 * @param {string[]} current the lesson and its page
 */
export function turner(course, current) {
  const { order } = course;
  const at = order.findIndex((item) => `${item}` === `${current}`);
  /** @type {Record<string, string[]>} */
  const places = { previous: order[at - 1], contents: [CONTENTS], next: order[at + 1] };
  const buttons = Object.entries(places).map(([key, place]) =>
    pressable(key, () => course.go(place?.[0] ?? CONTENTS, place?.[1])),
  );
  return make("div", { class: "buttons turner" }, ...buttons);
}
