// The page of an exercise. The answer is a number, a choice, or a design that the student makes
// with the exercise's own controls. Python chooses each student's numbers and marks the answer.

import { make, rebuild, setText, show } from "../ui/dom.js";
import { focus, reveal } from "../ui/scrolling.js";
import { say, translate, versions, worded } from "../ui/words.js";
import { borrowControls } from "./borrow.js";
import { conditionsTable } from "./conditions.js";
import { fillSlots, numberForm, Prose, partHeading, pressable } from "./prose.js";

/** @import { Lesson, Posed, Reply, Study, Task, Variant } from "../bridge/python.d.ts" */
/** @import { Course } from "./course.js" */
/**
 * An exercise is "unanswered" at first. It is "wrong" after a wrong answer, when the hint shows.
 * It is "finished" once it has been solved or its solution has been revealed.
 * @typedef {"unanswered" | "wrong" | "finished"} Stage
 */

/**
 * The link of the student's latest design for each exercise, so that turning the page loses no
 * work. The key stands for the exercise together with its numbers.
 * @type {Map<string, string>}
 */
const drafts = new Map();

/** Shows an exercise, sends the student's answers to Python, and shows the feedback. */
export class ExercisePage {
  #course;
  #kind;
  #prose;

  #element = make("div", { class: "stack" });
  /** Says how the answer is marked, such as "Answer to the nearest 1°." */
  #markingRule = make("p", { class: "quiet" });
  #choices = make("div", {
    class: "choices",
    role: "radiogroup",
    "data-label": "ui.course.answer",
  });
  #conditions = make("div", { id: "conditions" });
  /** Shows if the student changes a setting that the exercise does not leave free. */
  #fixedSettingWarning = make("p", { class: "notice", hidden: "" });
  /** It has the Check button for every kind of exercise, though only a number needs its box. */
  #answerForm = numberForm("answer", "check", (text) => this.#check(text));
  #verdict = make("p", { id: "verdict", role: "status", tabindex: "-1" });
  #hint = make("div", { id: "hint" });
  #solution = make("div", { id: "worked" });
  #revealButton = pressable("reveal", () => this.#askAboutShownNumbers("reveal"), "small");
  #newNumbersButton = pressable("renew", () => this.#askForNewNumbers(), "small");

  /** What chose the numbers that are on screen. @type {Variant | undefined} */
  #variant;
  /** The link of the design that the exercise starts from. */
  #startLink = "";
  #draftKey = "";
  /** The index of the choice that was last checked. */
  #checkedChoice = -1;
  #isSolutionRevealed = false;

  /**
   * Build the page. Its numbers are filled in later, when `update` brings them from Python.
   * @param {Course} course
   * @param {Lesson} lesson
   * @param {string} name the exercise's
   */
  constructor(course, lesson, name) {
    const { kind, free: freeSettings = [], report: offersReport } = lesson.exercises[name];
    this.#course = course;
    this.#kind = kind;
    this.#prose = new Prose(lesson, name);
    this.parts = [this.#element];

    this.#element.append(this.#prose.part("question"), this.#markingRule);
    if (kind === "choice") this.#element.append(this.#choices);
    if (freeSettings.length) this.#addDesignControls(freeSettings);
    show(this.#answerForm.field, kind === "number");
    this.#hint.append(partHeading("hint"), this.#prose.part("hint"));
    this.#solution.append(partHeading("solution"), this.#prose.part("solution"));
    this.#element.append(this.#answerForm.form, this.#verdict, course.record.marksLine.element);
    this.#element.append(this.#hint, this.#revealButton, this.#solution, this.#newNumbersButton);
    if (offersReport) this.#element.append(pressable("report", () => this.#printReport(lesson)));
    this.#showStage("unanswered");
  }

  /**
   * Show Python's reply to a question about this exercise: its numbers, or a verdict.
   * @param {Study} study
   */
  update(study) {
    const { asked, posed, variant, task, right, comment } = study;
    if (!posed || !task) return; // the question was about something else, such as the progress
    // Work in another tab can move the exercise on to new numbers, though nobody asked here.
    const hasNewNumbers = JSON.stringify(variant) !== JSON.stringify(this.#variant);
    this.#variant = variant;
    this.#isSolutionRevealed = asked === "reveal";

    this.#showVerdict(study);
    if (asked === "show" || asked === "renew" || hasNewNumbers) this.#pose(posed, task);
    else if (right || this.#isSolutionRevealed) this.#finish(posed, task, Boolean(right));
    else if (right === false) this.#showStage("wrong");
    translate(this.#element);
    if (comment || this.#isSolutionRevealed) this.#scrollToFeedback();
  }

  /**
   * Show how the lab's design now meets the conditions, and keep that design as the draft.
   * @param {Reply} reply
   */
  follow({ guidance, drawn = "", lang }) {
    if (!guidance) return;
    const { rows, changedFixedSetting } = guidance;
    rebuild(this.#conditions, [rows, lang], () => (rows.length ? [conditionsTable(rows)] : []));
    setText(this.#fixedSettingWarning, changedFixedSetting);
    show(this.#fixedSettingWarning, changedFixedSetting);

    const hasDesignControls = this.#fixedSettingWarning.isConnected; // it is added with them
    const isOwnValidDesign = !changedFixedSetting && !this.#isSolutionRevealed;
    if (hasDesignControls && isOwnValidDesign) drafts.set(this.#draftKey, drawn);
  }

  /** Scroll to the warning about the marks, if the student has given an answer that it concerns. */
  showWarning() {
    const { element } = this.#course.record.marksLine;
    if (this.#verdict.textContent) reveal(element, this.#verdict);
  }

  /**
   * Add the controls with which the student makes a design, and a button that resets them.
   * @param {string[]} keys of the settings that the student may change
   */
  #addDesignControls(keys) {
    this.#element.append(borrowControls(keys), this.#conditions, this.#fixedSettingWarning);
    const reset = () => this.#course.lab.act({ do: "setup", link: this.#startLink });
    this.#answerForm.form.append(pressable("reset", reset, "small"));
  }

  /**
   * Send the student's answer to be marked. Python takes a design from the lab's link.
   * @param {string} typedText
   */
  #check(typedText) {
    if (this.#kind !== "choice") {
      this.#askAboutShownNumbers("check", typedText);
      return;
    }
    const choice = this.#choices.querySelector("input:checked")?.getAttribute("value");
    if (choice) {
      this.#checkedChoice = Number(choice);
      this.#askAboutShownNumbers("check", choice);
    } else {
      this.#choices.querySelector("input")?.focus();
    }
  }

  /**
   * Ask Python to mark an answer, or to give the solution, for the numbers that are on screen.
   * @param {"check" | "reveal"} question
   * @param {string} [answer]
   */
  #askAboutShownNumbers(question, answer = "") {
    this.#course.ask(question, answer, this.#variant);
  }

  /** Revealing a solution moves the progress on to new numbers, which then only need showing. */
  #askForNewNumbers() {
    this.#course.ask(this.#isSolutionRevealed ? "show" : "renew");
  }

  /**
   * Fill in one student's numbers and choices, and set up the lab for them.
   * @param {Posed} posed
   * @param {Task} task
   */
  #pose({ slots, order, unit, terms }, task) {
    fillSlots(this.#element, slots);
    this.#markingRule.replaceChildren(versions(terms));
    this.#answerForm.input.value = "";
    setText(this.#answerForm.unit, unit);
    this.#choices.replaceChildren(...order.map((index) => this.#radioButton(index)));
    this.#startLink = task.start;
    this.#draftKey = JSON.stringify([task, slots]);
    this.#course.beginTask(task, drafts.get(this.#draftKey) ?? task.start);
    this.#showStage("unanswered");
  }

  /**
   * Create the radio button of one choice.
   * @param {number} index the choice's position in the lesson's text
   */
  #radioButton(index) {
    const input = make("input", { type: "radio", name: "course-choice", value: `${index}` });
    return make("label", {}, input, this.#prose.choice(index));
  }

  /**
   * Show Python's comment on an answer. A wrong choice also gets the lesson's own feedback.
   * @param {Study} study
   */
  #showVerdict({ asked, right, comment }) {
    const message = asked === "reveal" ? worded("span", "ui.course.spent") : versions(comment);
    const isWrongChoice = this.#kind === "choice" && right === false;
    const feedback = isWrongChoice ? this.#prose.feedback(this.#checkedChoice) : "";
    this.#verdict.replaceChildren(message, feedback);
    if (right) this.#verdict.className = "right";
    else this.#verdict.className = comment ? "notice" : "";

    // Python gives no verdict on an answer that it cannot read.
    const isRejected = asked === "check" && right === undefined;
    this.#answerForm.input.setAttribute("aria-invalid", `${isRejected}`);
  }

  /**
   * Show the worked solution, and let the lab show the answer with its measurements.
   * @param {Posed} posed
   * @param {Task} task
   * @param {boolean} isSolved whether the student found the answer
   */
  #finish(posed, task, isSolved) {
    const hides = task.hides === "numbers" ? "" : task.hides;
    const keepsStudentsDesign = isSolved && task.free.length > 0;
    this.#course.setTask({ ...task, hides }, keepsStudentsDesign ? undefined : posed.solution);
    this.#showStage("finished");
  }

  /**
   * Show the parts of the page that belong to a stage, and hide the rest.
   * @param {Stage} stage
   */
  #showStage(stage) {
    const focused = document.activeElement;
    // A choice has only one version, so it could not be asked again after its solution was seen.
    const hasOtherVersions = this.#kind !== "choice";
    show(this.#answerForm.form, stage !== "finished");
    show(this.#hint, stage === "wrong");
    show(this.#revealButton, stage === "wrong" && hasOtherVersions);
    show(this.#solution, stage === "finished");
    show(this.#newNumbersButton, stage === "finished" && hasOtherVersions);
    // A keyboard user would lose their place if the focus stayed on a hidden button.
    if (focused?.closest("[hidden]")) focus(this.#verdict);
  }

  /** Scroll to show the solution or the hint, as far as is possible with the verdict in sight. */
  #scrollToFeedback() {
    const lowest = [this.#solution, this.#hint, this.#verdict].find((part) => !part.hidden);
    if (lowest) reveal(lowest, this.#verdict);
  }

  /**
   * Show a report of the student's design, headed by their name, the date and the question.
   * @param {Lesson} lesson
   */
  #printReport(lesson) {
    const { name, seed } = this.#course.student;
    const { lang } = document.documentElement;
    const date = new Date().toLocaleDateString(lang, { dateStyle: "long" });
    const author = make("p", {}, `${name || say("ui.sheet.name")} · ${date}`);
    const question = this.#element.children[0].cloneNode(true); // with the student's numbers
    this.#course.print({ what: "report", lesson, seed, preamble: [author, question] });
  }
}
