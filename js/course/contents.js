// The contents page of the lessons panel, with the student's score.
//
// The page lists the lessons, and can export, import or erase the student's progress.
// `pressable(name, …)` makes a button with the translated text of that name. `versions` and
// `sayInEveryLanguage` make a text that changes with the page's language. An LMS (learning
// management system) is a course site, such as Moodle.

import { closeDialog, openDialog } from "../ui/dialog.js";
import { button, make, show } from "../ui/dom.js";
import { fileChooser } from "../ui/saving/files.js";
import { say, sayInEveryLanguage, versions } from "../ui/words.js";
import { openGlossary } from "./glossary.js";
import { lecturerTools } from "./lecturer.js";
import { itemsOf, Prose, pressable } from "./prose.js";

/** @import { Course } from "./course.js" */
/** @import { Page } from "./prose.js" */

/**
 * Ask whether all progress should really be erased.
 * @param {Course} course
 */
function confirmClear(course) {
  const clear = () => {
    closeDialog();
    course.startAgain();
  };
  const title = say("ui.course.clear");
  const warning = make("p", {}, say("ui.course.clear.sure"));
  openDialog(title, warning, button(title, clear, { id: "clear" }));
}

/**
 * Say how many of a lesson's exercises are solved, or tick the lesson if all of it is done.
 * @param {Course["lessons"][number]} lesson
 * @param {string[]} done the steps and exercises that are finished, each as "lesson/item"
 */
function lessonScore(lesson, done) {
  const isDone = (/** @type {string} */ item) => done.includes(`${lesson.name}/${item}`);
  if (itemsOf(lesson).every(isDone)) return "✓";
  const exercises = Object.keys(lesson.exercises);
  const counts = { solved: exercises.filter(isDone).length, total: exercises.length };
  return counts.total ? sayInEveryLanguage("ui.course.lesson-score", counts) : "";
}

/**
 * Build the contents page. The panel shows its `parts` from top to bottom. It calls `follow`
 * whenever the lab has been redrawn, and calls `update` with each `study`, which is Python's latest
 * summary of the progress. The scores are empty until the first `update`.
 * @param {Course} course
 * @returns {Page}
 */
export function contentsPage(course) {
  const score = make("p", { id: "score" });
  const importResult = make("p", { role: "status" });
  const rows = course.lessons.map((lesson) => {
    const count = make("span", { class: "quiet" });
    const open = button("", () => course.go(lesson.name), { "data-lesson": lesson.name });
    // The section named "" is the introduction, whose title is the lesson's title.
    open.append(new Prose(lesson, "").title(), count);
    return { lesson, count, row: make("li", { value: `${lesson.number}` }, open) };
  });
  // The student's name goes into the exported file.
  const name = make("input", { type: "text", id: "course-name", autocomplete: "name" });
  const file = fileChooser(".json,application/json", (file) => course.ask("import", file));
  file.hidden = true;
  const clear = pressable("clear", () => confirmClear(course), "small");
  show(clear, !course.record.lms); // an LMS keeps the progress itself, so it cannot be erased here
  const files = [
    pressable("export", () => course.exportProgress(name.value), "small"),
    pressable("import", () => file.click(), "small"),
  ];
  const lecturer = lecturerTools(course);
  lecturer.refresh();
  return {
    parts: [
      score,
      make("ol", { class: "contents" }, ...rows.map(({ row }) => row)),
      pressable("glossary", () => openGlossary(), "small"),
      lecturer.element,
      make("label", { class: "named" }, make("span", { "data-text": "ui.course.name" }), name),
      make("div", { class: "buttons" }, ...files, clear, file),
      importResult,
    ],
    follow: lecturer.refresh,
    update(study) {
      const { done, solved, total, grade, comment } = study;
      score.replaceChildren(sayInEveryLanguage("ui.course.score", { solved, total }));
      // There is a grade only if an LMS is grading this work.
      if (grade !== undefined) {
        score.append(" · ", sayInEveryLanguage("ui.course.grade", { percent: grade }));
      }
      score.dataset.solved = `${solved}`;
      importResult.replaceChildren(versions(comment));
      name.value ||= study.name; // a name that the student has typed is not overwritten
      for (const { lesson, count } of rows) {
        count.replaceChildren(lessonScore(lesson, done));
      }
    },
  };
}
