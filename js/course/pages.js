// A lesson's pages: a step, and an exercise.

import { button, focus, make, setText, show } from "../ui/dom.js";
import { versions, worded } from "../ui/words.js";
import { borrowControls } from "./borrow.js";

/** @import { Lesson, Study } from "../bridge/python.d.ts" */
/** @import { Course } from "./course.js" */
/** @typedef {{ parts: Node[], update(study: Study): void }} Page */

/**
 * Part of a lesson, in every language; `translate` shows the present one.
 * The HTML is the build's own, made from lessons/.
 * @param {Lesson} lesson
 * @param {string} name
 * @param {number} part 0 is the title
 * @param {"div" | "span"} [tag]
 */
export function prose(lesson, name, part, tag = part ? "div" : "span") {
  const versions = Object.entries(lesson.text).map(([lang, sections]) => {
    const version = make(tag, { lang });
    version[part ? "innerHTML" : "textContent"] = sections[name][part];
    return version;
  });
  return make(tag, { class: "versions" }, ...versions);
}

/** @param {Lesson} lesson */
export const itemsOf = (lesson) => Object.keys({ ...lesson.steps, ...lesson.exercises });

/**
 * @param {string} key
 * @param {() => void} press
 * @param {string} [style]
 */
export const pressable = (key, press, style = "") =>
  button("", press, { id: `course-${key}`, class: style, "data-text": `ui.course.${key}` });

/** @param {string} key */
const label = (key) => make("h4", { "data-text": `ui.course.${key}` });

/**
 * @param {Course} course
 * @param {Lesson} lesson
 * @param {string} name
 * @returns {Page}
 */
export function stepPage(course, lesson, name) {
  const { setup, change } = lesson.steps[name];
  const summary = make("summary", { "data-text": "ui.course.why" });
  const why = make("details", { id: "why" }, summary, prose(lesson, name, 3));
  why.addEventListener("toggle", () => why.open && course.ask("read"));
  return {
    parts: [
      label("predict"),
      prose(lesson, name, 1),
      pressable("setup", () => course.setUp(setup), "primary"),
      label("try"),
      prose(lesson, name, 2),
      borrowControls(change),
      pressable("change", () => course.setUp(`${setup}&${change}`), "small"),
      why,
    ],
    update() {},
  };
}

/**
 * @param {Course} course
 * @param {Lesson} lesson
 * @param {string} name
 * @returns {Page}
 */
export function exercisePage(course, lesson, name) {
  const numeric = lesson.exercises[name].kind === "number";
  const answer = make("input", { type: "text", id: "course-answer", autocomplete: "off" });
  const unit = make("span");
  const entry = make("label", {}, make("span", { "data-text": "ui.course.answer" }), answer, unit);
  const check = worded("button", "ui.course.check", { id: "course-check", class: "primary" });
  const form = make("form", { class: "buttons" }, ...(numeric ? [entry] : []), check);
  const verdict = make("p", { id: "verdict", role: "status", tabindex: "-1" });
  const [hint, worked] = ["hint", "worked"].map((id) => make("div", { id, hidden: "" }));
  hint.append(label("hint"), prose(lesson, name, 2));
  worked.append(label("solution"), prose(lesson, name, 3));
  let start = "";

  /** @param {"open" | "missed" | "closed"} stage */
  function enter(stage) {
    const focused = document.activeElement;
    show(form, stage !== "closed");
    show(hint, stage === "missed");
    show(reveal, stage === "missed");
    show(worked, stage === "closed");
    show(renew, stage === "closed");
    if (focused?.closest("[hidden]")) focus(verdict);
  }
  const reveal = pressable("reveal", () => course.ask("reveal"), "small");
  // Seeing the solution has already moved the stored progress on to new numbers.
  let spent = false;
  const renew = pressable("renew", () => course.ask(spent ? "show" : "renew"), "small");
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    course.ask("check", answer.value);
  });
  enter("open");

  const setup = pressable("setup", () => course.setUp(start), numeric ? "small" : "");
  const parts = [prose(lesson, name, 1), setup, form, verdict, hint, reveal, worked, renew];
  return {
    parts,
    update(study) {
      const { slots = [], right, comment, asked } = study;
      if (asked === "words") return;
      for (const slot of parts.flatMap((part) => [...part.querySelectorAll("[data-slot]")])) {
        setText(slot, slots[Number(slot.getAttribute("data-slot"))]);
      }
      start = study.start ?? "";
      spent = asked === "reveal";
      setText(unit, study.unit ?? "");
      verdict.replaceChildren(spent ? worded("span", "ui.course.spent") : versions(comment));
      verdict.className = right ? "right" : comment ? "notice" : "";
      answer.setAttribute("aria-invalid", `${asked === "check" && right === undefined}`);
      if (asked === "show" || asked === "renew") {
        answer.value = "";
        enter("open");
      } else if (right || spent) enter("closed");
      else if (right === false) enter("missed");
    },
  };
}
