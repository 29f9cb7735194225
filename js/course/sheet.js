// Lay out a sheet to print: a lesson's handout, its worksheet, the worksheet's answer key, or a
// student's design report. The text comes from the lesson, and Python adds numbers and pictures.
//
// A lesson has steps, which each demonstrate one idea, and exercises. Each is a section of the
// lesson. `Prose` gives a section's text, and a `Printed` is what Python adds to that section.
// An exercise's numbers differ from student to student, and a `Posed` is one question with its
// numbers chosen. A panel is one picture. The lab holds the student's design as a link, such as
// "n=8&d=0.5", and `lab.shown` is the reply from Python that is on screen.
//
// In a design exercise, the student adjusts some settings until the array meets a list of
// conditions, such as a directivity of at least 10 dBi. A design report is the sheet that presents
// the result. `lab.task` is what the open step or exercise asks of the lab.

import { paintTiles, tileOf } from "../paint/picture.js";
import { button, find, make, show } from "../ui/dom.js";
import { pageAddress } from "../ui/shell/address.js";
import { say, translate, versions, worded } from "../ui/words.js";
import { conditionsTable } from "./conditions.js";
import { definitionList } from "./glossary.js";
import { fillSlots, INTRODUCTION, Prose, partHeading, SUMMARY, sectionOf } from "./prose.js";

/** @import { Lesson, Posed, Printed, PrintRequest } from "../bridge/python.d.ts" */
/** @import { Lab } from "../bridge/lab.js" */
/**
 * @typedef {object} SheetOptions
 * @property {PrintRequest["what"]} what the kind of sheet
 * @property {Lesson} lesson
 * @property {number} seed chooses the numbers in the exercises
 * @property {Node[]} [preamble] what a report begins with
 * @property {string} [reasoning] what the student has written for a report
 */
/**
 * A list of elements to append to the sheet. An empty string takes the place of an optional element
 * that is absent, since appending an empty string shows nothing.
 * @typedef {(Node | string)[]} Content
 */

const PANEL_HEIGHT = 250; // pixels: at this size, three plots fit across a page

/**
 * Build a sheet, and show it in place of the lab.
 * @param {Lab} lab
 * @param {SheetOptions} options
 */
export async function openSheet(lab, { what, lesson, seed, preamble = [], reasoning = "" }) {
  await lab.whenSettled(); // a report must be about the student's latest design
  const { drawn: link = "", lang = "" } = lab.shown ?? {};
  const { name, steps, exercises, examples } = lesson;
  const lessonWithoutText = { name, steps, exercises, examples }; // Python does not need the text
  const request = { what, lesson: lessonWithoutText, seed, link, lang, task: lab.task };
  const sections = await lab.engine.call({ op: "print", ...request });

  const header = [
    make("p", { class: "quiet" }, `Dipole Array Lab · ${say(`ui.sheet.${what}`, { seed })}`),
    make("h1", {}, `${lesson.number}. `, new Prose(lesson, INTRODUCTION).title()),
  ];
  if (what === "report") {
    showSheet([...header, ...preamble, ...report(sections[0], link, reasoning)]);
  } else if (what === "handout") {
    showSheet([...header, ...(await handout(lesson, sections))]);
  } else {
    const isAnswerKey = what === "key";
    showSheet([...header, ...worksheet(lesson, sections, isAnswerKey)]);
  }
}

/**
 * Lay out a handout: the lesson's introduction, steps, worked examples, summary and glossary.
 * @param {Lesson} lesson
 * @param {Printed[]} sections what Python adds to each step, and then to each worked example
 * @returns {Promise<Content>}
 */
async function handout(lesson, sections) {
  const summary = new Prose(lesson, SUMMARY);
  const glossary = await definitionList(lesson.terms);
  return [
    new Prose(lesson, INTRODUCTION).part("text"),
    ...sections.map((printed, index) =>
      printed.name in lesson.steps
        ? stepSection(lesson, printed, index + 1)
        : exampleSection(lesson, printed),
    ),
    titledSection(summary, [summary.part("text")]),
    make("section", {}, worded("h2", "ui.course.glossary"), glossary),
  ];
}

/**
 * Lay out a lesson's exercises, as a worksheet or as its answer key.
 * @param {Lesson} lesson
 * @param {Printed[]} exercises what Python adds to each exercise
 * @param {boolean} isAnswerKey
 * @returns {Content}
 */
function worksheet(lesson, exercises, isAnswerKey) {
  const lineForName = isAnswerKey ? "" : worded("p", "ui.sheet.name");
  const sections = exercises.map((printed, index) =>
    exerciseSection(lesson, printed, index + 1, isAnswerKey),
  );
  return [lineForName, ...sections];
}

/**
 * Lay out a design report: whether the design meets its conditions, its patterns and its weights.
 * @param {Printed} printed
 * @param {string} link the design's link, which is printed so that the lecturer can open the design
 * @param {string} reasoning what the student has typed. If it is empty, the sheet leaves space for
 *   the student to write by hand.
 * @returns {Content}
 */
function report(printed, link, reasoning) {
  const { rows: conditions = [], changedFixedSetting = "", weights = [] } = printed;
  // `changedFixedSetting` is a warning, if the student has changed a setting that was not theirs to
  // choose. Such a design does not solve the exercise, even if it meets every condition.
  const isSolved = !changedFixedSetting && conditions.every((condition) => condition.met);
  const weightRows = weights.map((cells, index) => {
    const cellTag = index === 0 ? "th" : "td"; // the first row holds the headings
    return make("tr", {}, ...cells.map((text) => make(cellTag, {}, text)));
  });
  return [
    worded("h2", isSolved ? "ui.sheet.met" : "ui.sheet.unmet"),
    make("p", {}, changedFixedSetting),
    conditionsTable(conditions),
    figure(printed),
    worded("h2", "ui.sheet.reasoning"),
    worded("p", "ui.course.reasoning", { class: "quiet" }),
    make("p", { class: "written" }, reasoning),
    worded("h2", "ui.sheet.weights"),
    make("table", {}, ...weightRows),
    make("p", { class: "quiet" }, `${pageAddress()}#${link}`),
  ];
}

/**
 * Lay out one step of a handout: its question, the pictures before and after the change that the
 * step makes, and its explanation.
 * @param {Lesson} lesson
 * @param {Printed} printed
 * @param {number} number the step's position in its lesson, counted from 1
 */
function stepSection(lesson, printed, number) {
  const prose = new Prose(lesson, printed.name);
  const step = lesson.steps[printed.name];
  // A step asks the student to predict its result, either as a number or by picking a choice.
  const asksForNumber = Boolean(step.predict);
  const content = [
    prose.part("question"),
    asksForNumber
      ? make("p", {}, say("ui.sheet.prediction"))
      : choiceList(prose, [...step.choices.keys()]),
    worded("h4", "ui.sheet.before"),
    figure(printed.before ?? printed),
    worded("h4", "ui.sheet.change"),
    prose.part("instructions"),
    worded("h4", "ui.sheet.after"),
    figure(printed),
    partHeading("why"),
    prose.part("explanation"),
    ...(prose.hasDerivation ? [partHeading("derivation"), prose.part("derivation")] : []),
  ];
  return titledSection(prose, content, `${lesson.number}.${number} `);
}

/**
 * Lay out a worked example, with the pictures of its result.
 * @param {Lesson} lesson
 * @param {Printed} printed
 */
function exampleSection(lesson, printed) {
  const prose = new Prose(lesson, printed.name);
  return titledSection(prose, [prose.part("text"), figure(printed)]);
}

/**
 * Lay out one exercise. Some exercises ask for a calculation before their main question. The
 * calculation is then printed as part (a), and the main question as part (b).
 * @param {Lesson} lesson
 * @param {Printed} printed
 * @param {number} number the exercise's position in its lesson, counted from 1
 * @param {boolean} isAnswerKey
 */
function exerciseSection(lesson, printed, number, isAnswerKey) {
  const { name, posed, first: posedCalculation, rows: conditions = [] } = printed;
  const prose = new Prose(lesson, name);
  const { free: keysToChoose = [], choices: isChoiceRight } = lesson.exercises[name];
  // In a design exercise, the sheet names the settings whose values the student must choose.
  const settings = keysToChoose.map((key) => say(`field.${key}`)).join(", ");
  const details = [
    settings ? make("p", { class: "quiet" }, say("ui.sheet.choose", { settings })) : "",
    choiceList(prose, posed?.order ?? [], isAnswerKey ? isChoiceRight : []),
    conditions.length ? conditionsTable(conditions, { showsAchieved: isAnswerKey }) : "",
    figure(printed),
  ];
  const mainQuestion = posed ? question(lesson, name, posed, details, isAnswerKey) : "";
  const titlePrefix = `${say("ui.sheet.question", { number })} `;
  if (!posedCalculation) return titledSection(prose, [mainQuestion], titlePrefix);

  const calculation = question(lesson, name, posedCalculation, [], isAnswerKey);
  const content = [make("h4", {}, "(a)"), calculation, make("h4", {}, "(b)"), mainQuestion];
  return titledSection(prose, content, titlePrefix);
}

/**
 * Lay out one question. It ends with its solution in an answer key, and otherwise with blank space.
 * @param {Lesson} lesson
 * @param {string} exerciseName
 * @param {Posed} posed the question's numbers, and which of the exercise's questions it is
 * @param {Content} details what follows the question's text
 * @param {boolean} isAnswerKey
 */
function question(lesson, exerciseName, posed, details, isAnswerKey) {
  const prose = new Prose(lesson, sectionOf(exerciseName, posed.part));
  // `posed.terms` is a note on how the answer is marked, such as "Answer to the nearest 1°."
  // If the student answers by adjusting settings, that note describes the screen, so it is omitted.
  // `free` lists the settings that the student may adjust.
  const isAnsweredWithSettings = posed.solvedTask.free.length > 0;
  const markingNote = isAnsweredWithSettings
    ? ""
    : make("p", { class: "quiet" }, versions(posed.terms));
  const ending = isAnswerKey
    ? [partHeading("solution"), prose.part("solution")]
    : [make("div", { class: "room" })];
  const element = make(
    "div",
    { class: "question" },
    prose.part("question"),
    markingNote,
    ...details,
    ...ending,
  );
  fillSlots(element, posed.slots); // writes this version's numbers into the gaps in the text
  return element;
}

/**
 * Put content under the title of a lesson's section.
 * @param {Prose} prose
 * @param {Content} content
 * @param {string} [titlePrefix] text to put before the title, such as the section's number
 */
function titledSection(prose, content, titlePrefix = "") {
  return make("section", {}, make("h2", {}, titlePrefix, prose.title()), ...content);
}

/**
 * List a question's choices as a, b, c. Return "" if it has none.
 * @param {Prose} prose
 * @param {number[]} order the indices of the choices, in the order in which to print them
 * @param {boolean[]} [isTicked] for each index, whether to mark that choice as right
 */
function choiceList(prose, order, isTicked = []) {
  if (!order.length) return "";
  const items = order.map((index) =>
    make("li", {}, prose.choice(index), isTicked[index] ? " ✓" : ""),
  );
  return make("ol", { type: "a" }, ...items);
}

/**
 * Paint a section's panels side by side, as one image. Return "" if it has none.
 * @param {Pick<Printed, "panels" | "caption">} printed
 */
function figure({ panels, caption }) {
  if (!panels.length) return "";
  const tiles = panels.map((panel) => tileOf(panel, PANEL_HEIGHT));
  const alt = panels.map(({ description }) => description).join(" ");
  return make("img", { src: paintTiles(tiles, caption).toDataURL(), alt });
}

/**
 * Show a sheet, with Print and Close buttons. The lab is hidden until the sheet is closed, so that
 * the browser prints nothing else.
 * @param {Content} content
 */
function showSheet(content) {
  const app = find("#app");
  const opener = /** @type {HTMLElement} */ (document.activeElement);
  /** Remove the sheet, and give the page and the keyboard's focus back to the lab. */
  function close() {
    sheet.remove();
    document.documentElement.classList.remove("printing");
    show(app, true);
    opener.focus();
  }
  const printButton = button(say("ui.sheet.print"), () => window.print(), { class: "primary" });
  const buttons = make("div", { class: "buttons" }, printButton, button(say("ui.close"), close));
  const sheet = make("main", { id: "sheet" }, buttons, ...content);
  translate(sheet);
  // On screen, a word from the glossary opens its definition. On paper it becomes plain text.
  for (const term of sheet.querySelectorAll("[data-term]")) term.replaceWith(...term.childNodes);

  show(app, false);
  app.after(sheet);
  document.documentElement.classList.add("printing");
  scrollTo(0, 0);
  printButton.focus({ preventScroll: true });
}
