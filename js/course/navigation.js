// The buttons that lead from one page of the course to another.
//
// A lesson's pages are its steps (guided experiments), its exercises and its summary. An exercise
// called NAME may have a worked example on the page before it, which is called NAME-example.
// `pressable(name, …)` makes a button with the translated text of that name.

import { button, make } from "../ui/dom.js";
import { CONTENTS, Prose, pagesOf, pressable } from "./prose.js";

/** @import { Lesson } from "../bridge/python.d.ts" */
/** @import { Course, Place } from "./course.js" */

/**
 * Create the lesson's progress bar, which has a button, or dot, for each of its pages. A worked
 * example shares the dot of its exercise, so that the dots are large enough to press on a phone.
 * @param {Course} course
 * @param {Lesson} lesson
 * @param {string} openPageName
 */
export function pageDots(course, lesson, openPageName) {
  const pagesWithDots = pagesOf(lesson).filter((pageName) => !(pageName in lesson.examples));
  const dots = pagesWithDots.map((pageName) => {
    const dot = button("", () => course.go(lesson.name, pageName), {
      class: pageName in lesson.exercises ? "exercise" : "step",
      "data-item": pageName,
      "aria-current": `${[pageName, `${pageName}-example`].includes(openPageName)}`,
    });
    // A screen reader speaks the page's title, and says whether the page is finished.
    const title = new Prose(lesson, pageName).title();
    const doneLabel = make("span", { class: "if-done", "data-text": "ui.course.done" });
    dot.append(make("span", { class: "unseen" }, title, " ", doneLabel));
    return dot;
  });
  return make("div", { class: "dots" }, ...dots);
}

/**
 * Mark the dots of the pages that the student has finished.
 * @param {Element} panel the element that holds the dots
 * @param {string} lessonName
 * @param {string[]} done the finished pages of all lessons, as "lesson/page"
 */
export function markFinishedDots(panel, lessonName, done) {
  for (const dot of panel.querySelectorAll("[data-item]")) {
    const pageName = dot.getAttribute("data-item");
    dot.classList.toggle("done", done.includes(`${lessonName}/${pageName}`));
  }
}

/**
 * Create the Back and Next buttons. Both ends of the course lead to the contents.
 * @param {Course} course its `places` are all the pages of the student's lessons, in reading order
 * @param {Place} openPlace
 */
export function pageTurnButtons(course, openPlace) {
  const { places } = course;
  const index = places.findIndex((place) => place.join("/") === openPlace.join("/"));
  /**
   * Turn to a page, or to the contents if there is no such page.
   * @param {Place | undefined} place a lesson's name, and the name of one of its pages
   */
  const goTo = (place) => (place ? course.go(...place) : course.go(CONTENTS));
  return make(
    "div",
    { class: "buttons turner" },
    pressable("previous", () => goTo(places[index - 1])),
    pressable("next", () => goTo(places[index + 1]), "primary"),
  );
}
