// The "For lecturers" section under the list of lessons. There a lecturer can make a package of one
// week's lessons, print a lesson, or let students skip the predictions.
//
// A package is a zip of some lessons, for a course site such as Moodle. A prediction is the
// question that a lesson's step asks before it shows a result. The seed chooses the numbers in
// printed exercises. The lab holds its settings as a link, such as "n=8&predict=off". `lab.act`
// asks Python to change that link, and `lab.shown` is the reply from Python that is on screen.

import { make } from "../ui/dom.js";
import { translate, worded } from "../ui/words.js";
import { INTRODUCTION, pressable } from "./prose.js";
import { weeklyPackageForm } from "./weekly-package.js";

/** @import { Course } from "./course.js" */
/** @import { SheetOptions } from "./sheet.js" */

/**
 * Put a caption beside a control.
 * @param {string} key of the caption, in the catalogue of words
 * @param {Node} control
 */
const labelled = (key, control) => make("label", { class: "named" }, worded("span", key), control);

/**
 * Create the controls that print a lesson: its menu, the seed, and a button for each kind of sheet.
 * @param {Course} course
 * @param {HTMLSelectElement} lessonMenu
 * @param {SheetOptions["what"][]} sheets the kinds of sheet to offer. "key" is the answer key.
 */
function printingTools(course, lessonMenu, sheets) {
  const seed = make("input", { type: "number", id: "print-seed", required: "", value: "1" });
  seed.min = "0";
  seed.max = `${2 ** 32}`;
  const buttons = sheets.map((what) => {
    const print = () => {
      const lesson = course.lessons[lessonMenu.selectedIndex];
      if (seed.reportValidity()) course.print({ what, lesson, seed: seed.valueAsNumber });
    };
    return pressable(what, print, "small");
  });
  return [
    worded("h3", "ui.course.in-class"),
    labelled("ui.course.print", lessonMenu),
    labelled("ui.course.seed", seed),
    make("div", { class: "buttons" }, ...buttons),
  ];
}

/**
 * Create the folded "For lecturers" section. Call its `refresh` whenever the lab has been redrawn.
 * @param {Course} course
 */
export function lecturerTools(course) {
  const { lab, lessons } = course;
  const lessonMenu = make("select", { id: "print-lesson" }, ...lessons.map(() => make("option")));
  const skipPredictions = make("input", { type: "checkbox", id: "no-predictions" });
  skipPredictions.onchange = () => {
    lab.act({ do: "edit", edits: { predict: skipPredictions.checked ? "off" : null } });
  };
  const skipLabel = worded("span", "ui.course.no-predictions");

  // `isForGrading` is true if this page is part of a package, or was opened by a course site. Such
  // a page offers neither the answer key nor the form that makes a package. This holds even when
  // the course site opens it as an ungraded preview, because students can open a preview too.
  const tools = course.record.isForGrading
    ? [
        worded("p", "ui.course.not-in-lms", { class: "quiet" }),
        ...printingTools(course, lessonMenu, ["handout", "worksheet"]),
      ]
    : [
        weeklyPackageForm(lab, lessons),
        ...printingTools(course, lessonMenu, ["handout", "worksheet", "key"]),
      ];
  tools.push(make("label", { class: "tick" }, skipPredictions, skipLabel));

  // Students never open this, so its controls join the page only when it is opened.
  const content = make("div", { class: "stack" }, ...tools);
  const element = make("details", { id: "lecturer" }, worded("summary", "ui.course.lecturers"));
  element.addEventListener("toggle", () => {
    element.append(content);
    translate(content);
  });

  return {
    element,

    /** Bring the tick box up to date with the link, and the menu with the page's language. */
    refresh() {
      const { lang } = document.documentElement;
      skipPredictions.checked = lab.shown?.fields.predict.value === "off";
      // A menu's option holds only plain text, so it cannot have a version for each language.
      for (const [index, { number, text }] of lessons.entries()) {
        lessonMenu.options[index].text = `${number}. ${text[lang][INTRODUCTION].title}`;
      }
    },
  };
}
