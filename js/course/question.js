// One question of an exercise. The answer is a number, a choice, or a design that the student makes
// with the question's own controls. Python chooses each student's numbers and marks the answer.
//
// Python's reply about the exercise is a `Study`. It has the question with its numbers (`Posed`),
// and a `Task`: what the lab, which holds the plots and the settings, should show meanwhile. A link
// is a design as text, such as "n=8&d=0.5".
//
// The mark is the credit for solving the exercise. Feedback points towards the right answer, so a
// wrong number or choice usually leaves the question spent: it can no longer earn the mark, and
// further answers are only practice. Seeing the solution spends it too. The student then needs new
// numbers or, after a wrong choice, a different question.
//
// A study's `asked` says which request it answers: "show" the question, "check" an answer, "reveal"
// the solution, or "renew" the numbers. A name such as "ui.course.tries" is the key of a translated
// text.

import { make, rebuild, setText, show } from "../ui/dom.js";
import { focus, reveal } from "../ui/scrolling.js";
import { say, sayInEveryLanguage, translate, versions, worded } from "../ui/words.js";
import { borrowControls } from "./borrow.js";
import { conditionsTable } from "./conditions.js";
import { fillSlots, numberForm, Prose, partHeading, pressable, sectionOf } from "./prose.js";

/** @import { Lesson, Posed, Reply, Study, Task, Variant } from "../bridge/python.d.ts" */
/** @import { Course } from "./course.js" */
/**
 * A question is "unanswered" at first. It is "wrong" after a wrong answer, when the hint shows.
 * It is "finished" once it has been solved or its solution has been revealed.
 * @typedef {"unanswered" | "wrong" | "finished"} Stage
 */

/**
 * The link of the student's latest design for each exercise, so that turning the page loses no
 * work. The key stands for the exercise together with its numbers.
 * @type {Map<string, string>}
 */
const drafts = new Map();
/** What the student has written for each exercise's report. @type {Map<string, string>} */
const reasonings = new Map();

/** Shows a question, sends the student's answers to Python, and shows the feedback. */
export class QuestionView {
  #course;
  #kind;
  /** Whether a wrong choice is followed by a different question. */
  #hasRetry;
  #prose;
  #question;

  element = make("div", { class: "stack" });
  /** Reminds the student of what they calculated in the exercise's first question. */
  #calculated = make("p", { id: "calculated", class: "right", tabindex: "-1", hidden: "" });
  /** Says how the answer is marked, such as "Answer to the nearest 1°." */
  #markingRule = make("p", { class: "quiet" });
  #choices = make("div", {
    class: "choices",
    role: "radiogroup",
    "data-label": "ui.course.answer",
  });
  /** Holds the table of what the student's design must achieve, such as a beamwidth. */
  #conditions = make("div", { id: "conditions" });
  /** Appears if the student changes a setting that the exercise does not allow them to change. */
  #fixedSettingWarning = make("p", { class: "notice", hidden: "" });
  /** Every kind of question uses this form's Check button. Only a number needs its text box. */
  #answerForm = numberForm("answer", "check", (text) => this.#check(text));
  #verdict = make("p", { id: "verdict", role: "status", tabindex: "-1" });
  #hint = make("div", { id: "hint" });
  #solution = make("div", { id: "worked" });
  #revealButton = pressable("reveal", () => this.#askAboutShownNumbers("reveal"), "small");
  #newNumbersButton = pressable("renew", () => this.#askForNewNumbers(), "small");
  #reasoning = make("textarea", { id: "course-reasoning", maxlength: "4000" });

  /** The data from which Python chose the numbers on screen. @type {Variant | undefined} */
  #variant;
  /** The link of the design that the exercise starts from. */
  #startLink = "";
  /** The key in `drafts` for the numbers that are on screen. */
  #draftKey = "";
  /** The index of the choice that was last checked. */
  #checkedChoice = -1;
  /** Whether the solution is showing, though the student has not found it. */
  #isSolutionRevealed = false;
  /** Whether the question on screen is now only practice, and the mark needs new numbers. */
  #isSpent = false;

  /**
   * Build the page. Its numbers are filled in later, when `update` brings them from Python.
   * @param {Course} course
   * @param {Lesson} lesson
   * @param {string} name the exercise's name
   * @param {Posed["part"]} part which of the exercise's questions this is: the "main" one, the
   *   calculation that comes "first", or the "retry" that follows a wrong choice
   */
  constructor(course, lesson, name, part) {
    const exercise = lesson.exercises[name];
    const rules = part === "main" ? exercise : (exercise[part] ?? exercise);
    const { kind, free: freeSettings = [], report: offersReport } = rules;
    this.#course = course;
    this.#kind = kind;
    this.#hasRetry = Boolean(exercise.retry);
    this.#prose = new Prose(lesson, sectionOf(name, part));
    this.#question = this.#prose.part("question");

    if (part !== "main") this.element.append(partHeading(part));
    this.element.append(this.#calculated, this.#question, this.#markingRule);
    if (kind === "choice") this.element.append(this.#choices);
    if (freeSettings.length) this.#addDesignControls(freeSettings);
    show(this.#answerForm.field, kind === "number");
    this.#hint.append(partHeading("hint"), this.#prose.part("hint"));
    this.#solution.append(partHeading("solution"), this.#prose.part("solution"));
    this.element.append(this.#answerForm.form, this.#verdict, course.record.marksLine.element);
    this.element.append(this.#hint, this.#revealButton, this.#solution, this.#newNumbersButton);
    if (offersReport) this.#addReport(lesson, name);
    this.#showStage("unanswered");
  }

  /**
   * Show Python's reply to a request about this exercise: its numbers, or a verdict.
   * @param {Study} study
   */
  update(study) {
    const { asked, posed, variant, task, right, comment, spent, showing } = study;
    if (!posed || !task) return;
    // Work in another browser tab can move the exercise on to new numbers, without a request here.
    const hasNewNumbers = JSON.stringify(variant) !== JSON.stringify(this.#variant);
    this.#variant = variant;
    this.#isSpent = Boolean(spent);
    // A spent choice is followed by a different question, so its solution is shown at once.
    this.#isSolutionRevealed = asked === "reveal" || (this.#isSpent && this.#kind === "choice");

    this.#showVerdict(study);
    if (asked === "show" || asked === "renew" || hasNewNumbers) this.#pose(posed, task);
    else if (right || this.#isSolutionRevealed) this.#finish(posed, Boolean(right));
    else if (right === false) this.#showStage("wrong");
    // `showing` is the link of a design that shows what the student's wrong answer would do.
    if (showing) this.#course.setTask(task, showing);
    translate(this.element);
    if (comment || this.#isSolutionRevealed) this.#scrollToFeedback();
  }

  /**
   * Show how the lab's design now meets the conditions, and keep that design as the draft.
   * The reply's `guidance` has a row for each condition, and `drawn` is the design's link.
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

  /** Bring the top of the question into view, after it has taken the place of another. */
  introduce() {
    this.element.closest(".page")?.scrollTo(0, 0);
    const start = this.#calculated.hidden ? this.#answerForm.input : this.#calculated;
    start.focus({ preventScroll: true });
  }

  /** Scroll to the warning that marks may not be recorded, if a verdict is on screen. */
  showWarning() {
    const { element } = this.#course.record.marksLine;
    if (this.#verdict.textContent) reveal(element, this.#verdict);
  }

  /**
   * Add the controls with which the student makes a design, and a button that resets them.
   * @param {string[]} keys of the settings that the student may change
   */
  #addDesignControls(keys) {
    this.element.append(borrowControls(keys), this.#conditions, this.#fixedSettingWarning);
    const reset = () => this.#course.lab.act({ do: "setup", link: this.#startLink });
    this.#answerForm.form.append(pressable("reset", reset, "small"));
  }

  /**
   * Add a box for the student's reasoning, and the button that prints it with their design.
   * @param {Lesson} lesson
   * @param {string} name the exercise's name
   */
  #addReport(lesson, name) {
    const key = `${this.#course.student.seed}/${lesson.name}/${name}`;
    this.#reasoning.value = reasonings.get(key) ?? "";
    this.#reasoning.addEventListener("input", () => reasonings.set(key, this.#reasoning.value));
    const caption = make("span", { "data-text": "ui.course.reasoning" });
    this.element.append(
      make("label", { class: "reasoning" }, caption, this.#reasoning),
      pressable("report", () => this.#printReport(lesson)),
    );
  }

  /**
   * Send the student's answer to be marked. If the answer is a design, the text is not used:
   * Python reads the design from the lab's link.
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

  /** Ask for new numbers. If this question is spent, Python has chosen them already. */
  #askForNewNumbers() {
    this.#course.ask(this.#isSpent ? "show" : "renew");
  }

  /**
   * Fill in one student's numbers and choices, and set up the lab for them.
   * `slots` are the numbers for the gaps in the text, and `order` is the order of the choices.
   * `terms` says how the answer is marked. `solvedTask` is what the lab shows with the solution.
   * @param {Posed} posed
   * @param {Task} task
   */
  #pose({ slots, order, unit, terms, solvedTask }, task) {
    fillSlots(this.element, slots);
    this.#markingRule.replaceChildren(versions(terms));
    const notes = [];
    if (this.#kind === "number") notes.push("ui.course.tries");
    if (this.#kind === "choice" && this.#hasRetry) notes.push("ui.course.one-choice");
    // If the pictures show a design that is not the answer, and the student cannot change that
    // design, a note says so.
    const arePicturesFixed = task.free.length === 0;
    if (arePicturesFixed && task.start !== solvedTask.start) notes.push("ui.course.starting-point");
    for (const note of notes) this.#markingRule.append(" ", worded("span", note));
    const value = this.#variant?.calculated;
    this.#calculated.replaceChildren(
      sayInEveryLanguage("ui.course.calculated", { value: value ?? "" }),
    );
    show(this.#calculated, value);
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
  #showVerdict({ asked, right, comment, showing }) {
    const isWrongChoice = this.#kind === "choice" && right === false;
    const parts = [versions(comment)];
    if (isWrongChoice) parts.push(this.#prose.feedback(this.#checkedChoice));
    if (showing) parts.push(worded("span", "ui.course.showing"));
    if (this.#isSpent) parts.push(worded("span", this.#howToEarnTheMark(right)));
    const spacedParts = parts.flatMap((part, index) => (index === 0 ? [part] : [" ", part]));
    this.#verdict.replaceChildren(...spacedParts);
    if (right) this.#verdict.className = "right";
    else this.#verdict.className = comment ? "notice" : "";

    // Python gives no verdict on an answer that it cannot read.
    const isRejected = asked === "check" && right === undefined;
    this.#answerForm.input.setAttribute("aria-invalid", `${isRejected}`);
  }

  /**
   * Return the key of the words that say what to do about a spent question.
   * @param {boolean | undefined} right
   */
  #howToEarnTheMark(right) {
    if (this.#kind === "choice") return "ui.course.spent-choice";
    return right || this.#isSolutionRevealed ? "ui.course.spent" : "ui.course.practice";
  }

  /**
   * Show the worked solution, and let the lab show the answer with its measurements.
   * @param {Posed} posed
   * @param {boolean} isSolved whether the student found the answer
   */
  #finish({ solvedTask }, isSolved) {
    const keepsStudentsDesign = isSolved && solvedTask.free.length > 0;
    this.#course.setTask(solvedTask, keepsStudentsDesign ? undefined : solvedTask.start);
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
    this.#newNumbersButton.dataset.text = hasOtherVersions
      ? "ui.course.renew"
      : "ui.course.to-retry";
    show(this.#newNumbersButton, this.#isSpent || (stage === "finished" && hasOtherVersions));
    // A keyboard user would lose their place if the focus stayed on a hidden button.
    if (focused?.closest("[hidden]")) focus(this.#verdict);
  }

  /** Scroll to show the solution or the hint, as far as is possible with the verdict in sight. */
  #scrollToFeedback() {
    const lowest = [this.#newNumbersButton, this.#solution, this.#hint, this.#verdict].find(
      (part) => !part.hidden,
    );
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
    const question = this.#question.cloneNode(true); // with the student's numbers
    const reasoning = this.#reasoning.value;
    this.#course.print({ what: "report", lesson, seed, preamble: [author, question], reasoning });
  }
}
