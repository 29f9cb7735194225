// Lay out a sheet to print: a lesson's handout, its worksheet, the worksheet's answer key, or a
// student's design report. The text comes from the lesson, and Python adds numbers and pictures.
//
// A lesson has steps, which each demonstrate one idea, and exercises. `Prose` gives the text of one
// of them, and a `Printed` is what Python adds to it. A panel is one picture.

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
 * A run of elements. An empty string stands for one that is left out.
 * @typedef {(Node | string)[]} Content
 */

const PANEL_HEIGHT = 250; // pixels: at this size, three plots fit across a page

/**
 * Build a sheet, and show it in place of the lab.
 * @param {Lab} lab
 * @param {SheetOptions} options
 */
export async function openSheet(lab, { what, lesson, seed, preamble = [], reasoning = "" }) {
  await lab.settled(); // a report must be about the student's latest design
  const { drawn: link = "", lang = "" } = lab.shown ?? {};
  const { name, steps, exercises, examples } = lesson;
  const rules = { name, steps, exercises, examples };
  const request = { what, lesson: rules, seed, link, lang, task: lab.task };
  const sections = await lab.engine.call({ op: "print", ...request });

  const header = [
    make("p", { class: "quiet" }, `Dipole Array Lab · ${say(`ui.sheet.${what}`, { seed })}`),
    make("h1", {}, `${lesson.number}. `, new Prose(lesson, INTRODUCTION).title()),
  ];
  if (what === "report")
    showSheet([...header, ...preamble, ...report(sections[0], link, reasoning)]);
  else if (what === "handout") showSheet([...header, ...(await handout(lesson, sections))]);
  else showSheet([...header, ...worksheet(lesson, sections, what === "key")]);
}

/**
 * Lay out a handout: the lesson's introduction, its steps and examples, its summary and its terms.
 * @param {Lesson} lesson
 * @param {Printed[]} sections what Python adds to each step, and then to each worked example
 * @returns {Promise<Content>}
 */
async function handout(lesson, sections) {
  const summary = new Prose(lesson, SUMMARY);
  const terms = await definitionList(lesson.terms);
  return [
    new Prose(lesson, INTRODUCTION).part("text"),
    ...sections.map((printed, index) =>
      printed.name in lesson.steps
        ? stepSection(lesson, printed, index + 1)
        : exampleSection(lesson, printed),
    ),
    titledSection(summary, [summary.part("text")]),
    make("section", {}, worded("h2", "ui.course.glossary"), terms),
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
 * @param {string} link of the design, so that a marker can open it
 * @param {string} reasoning the student's own words. Without any, there is room to write by hand
 * @returns {Content}
 */
function report(printed, link, reasoning) {
  const { rows: conditions = [], changedFixedSetting = "", weights = [] } = printed;
  const isSolved = !changedFixedSetting && conditions.every((condition) => condition.met);
  const weightRows = weights.map((cells, index) => {
    const cellTag = index === 0 ? "th" : "td";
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
 * Lay out one step of a handout, with all its parts showing.
 * @param {Lesson} lesson
 * @param {Printed} printed
 * @param {number} number of the step in its lesson
 */
function stepSection(lesson, printed, number) {
  const prose = new Prose(lesson, printed.name);
  const rules = lesson.steps[printed.name];
  const asksForNumber = Boolean(rules.predict);
  const content = [
    prose.part("question"),
    asksForNumber
      ? make("p", {}, say("ui.sheet.prediction"))
      : choiceList(prose, [...rules.choices.keys()]),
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
 * Lay out one exercise. If a calculation comes first, the two questions are (a) and (b).
 * @param {Lesson} lesson
 * @param {Printed} printed
 * @param {number} number of the exercise in its lesson
 * @param {boolean} isAnswerKey
 */
function exerciseSection(lesson, printed, number, isAnswerKey) {
  const { name, posed, first, rows: conditions = [] } = printed;
  const prose = new Prose(lesson, name);
  const rules = lesson.exercises[name];
  const settings = (rules.free ?? []).map((key) => say(`field.${key}`)).join(", ");
  const details = [
    settings ? make("p", { class: "quiet" }, say("ui.sheet.choose", { settings })) : "",
    choiceList(prose, posed?.order ?? [], isAnswerKey ? rules.choices : []),
    conditions.length ? conditionsTable(conditions, { showsAchieved: isAnswerKey }) : "",
    figure(printed),
  ];
  const main = posed ? question(lesson, name, posed, details, isAnswerKey) : "";
  const content = first
    ? [
        make("h4", {}, "(a)"),
        question(lesson, name, first, [], isAnswerKey),
        make("h4", {}, "(b)"),
        main,
      ]
    : [main];
  return titledSection(prose, content, `${say("ui.sheet.question", { number })} `);
}

/**
 * Lay out one question. It ends with its solution in an answer key, and otherwise with blank space.
 * @param {Lesson} lesson
 * @param {string} name the exercise's
 * @param {Posed} posed
 * @param {Content} details what follows the question's text
 * @param {boolean} isAnswerKey
 */
function question(lesson, name, posed, details, isAnswerKey) {
  const prose = new Prose(lesson, sectionOf(name, posed.part));
  const isMadeWithControls = posed.solvedTask.free.length > 0; // its terms are about the screen
  const terms = isMadeWithControls ? "" : make("p", { class: "quiet" }, versions(posed.terms));
  const ending = isAnswerKey
    ? [partHeading("solution"), prose.part("solution")]
    : [make("div", { class: "room" })];
  const element = make(
    "div",
    { class: "question" },
    prose.part("question"),
    terms,
    ...details,
    ...ending,
  );
  fillSlots(element, posed.slots);
  return element;
}

/**
 * Put content under the title of a lesson's section.
 * @param {Prose} prose
 * @param {Content} content
 * @param {string} [number] that stands before the title
 */
function titledSection(prose, content, number = "") {
  return make("section", {}, make("h2", {}, number, prose.title()), ...content);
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
  // A term of the glossary cannot be tapped on paper, so it becomes plain text.
  for (const term of sheet.querySelectorAll("[data-term]")) term.replaceWith(...term.childNodes);

  show(app, false);
  app.after(sheet);
  document.documentElement.classList.add("printing");
  scrollTo(0, 0);
  printButton.focus({ preventScroll: true });
}
