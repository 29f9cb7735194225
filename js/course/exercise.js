// An exercise: a number, a choice, or a design that is made with the exercise's own controls.

import { focus, make, rebuild, revealInColumn, setText, show } from "../ui/dom.js";
import { say, translate, versions, worded } from "../ui/words.js";
import { borrowControls } from "./borrow.js";
import { conditionsTable } from "./conditions.js";
import { fillSlots, label, numberForm, Prose, pressable } from "./prose.js";

/** @import { Lesson, Posed, Reply, Study, Task, Variant } from "../bridge/python.d.ts" */
/** @import { Course } from "./course.js" */

/** The design that was last made for each version of an exercise. @type {Map<string, string>} */
const drafts = new Map();

export class ExercisePage {
  #element = make("div", { class: "stack" });
  #terms = make("p", { class: "quiet" });
  #choices = make("div", {
    class: "choices",
    role: "radiogroup",
    "data-label": "ui.course.answer",
  });
  #conditions = make("div", { id: "conditions" });
  #drift = make("p", { class: "notice", hidden: "" });
  #verdict = make("p", { id: "verdict", role: "status", tabindex: "-1" });
  #hint = make("div", { id: "hint" });
  #worked = make("div", { id: "worked" });
  #entry = numberForm("answer", "check", (text) => this.#check(text));
  #reveal = pressable("reveal", () => this.#ask("reveal"), "small");
  /** Whether the solution was shown, which has already moved the progress on to new numbers. */
  #spent = false;
  #renew = pressable("renew", () => this.course.ask(this.#spent ? "show" : "renew"), "small");
  #start = "";
  #version = "";
  #chosen = -1;
  /** What chose the numbers that are on screen. @type {Variant | undefined} */
  #variant;

  /**
   * @param {Course} course
   * @param {Lesson} lesson
   * @param {string} name
   */
  constructor(course, lesson, name) {
    const { kind, free = [], report } = lesson.exercises[name];
    this.course = course;
    this.kind = kind;
    this.prose = new Prose(lesson, name);
    this.parts = [this.#element];
    this.#hint.append(label("hint"), this.prose.part(1));
    this.#worked.append(label("solution"), this.prose.part(2));
    show(this.#entry.entry, kind === "number");
    this.#element.append(this.prose.part(0), this.#terms);
    if (kind === "choice") this.#element.append(this.#choices);
    if (free.length) {
      this.#element.append(borrowControls(free), this.#conditions, this.#drift);
      const restart = () => course.lab.act({ do: "setup", link: this.#start });
      this.#entry.form.append(pressable("reset", restart, "small"));
    }
    this.#element.append(this.#entry.form, this.#verdict, course.record.marksLine.element);
    this.#element.append(this.#hint, this.#reveal, this.#worked, this.#renew);
    if (report) this.#element.append(pressable("report", () => this.#report(lesson)));
    this.#enter("open");
  }

  /** @param {Lesson} lesson */
  #report(lesson) {
    const { name, seed } = this.course.student;
    const day = new Date().toLocaleDateString(document.documentElement.lang, { dateStyle: "long" });
    const author = make("p", {}, `${name || say("ui.sheet.name")} · ${day}`);
    const brief = [author, this.#element.children[0].cloneNode(true)];
    this.course.print({ what: "report", lesson, seed, brief });
  }

  /**
   * @param {"check" | "reveal"} what
   * @param {string} [answer]
   */
  #ask(what, answer = "") {
    this.course.ask(what, answer, this.#variant);
  }

  /** Once an answer has been given, scroll to the warning about its marks. */
  showWarning() {
    const { element } = this.course.record.marksLine;
    if (this.#verdict.textContent) revealInColumn(element, this.#verdict);
  }

  /** @param {string} text */
  #check(text) {
    if (this.kind !== "choice") return this.#ask("check", text);
    const picked = this.#choices.querySelector("input:checked")?.getAttribute("value");
    if (!picked) return this.#choices.querySelector("input")?.focus();
    this.#chosen = Number(picked);
    this.#ask("check", picked);
  }

  /** @param {"open" | "missed" | "closed"} stage */
  #enter(stage) {
    const [focused, varies] = [document.activeElement, this.kind !== "choice"];
    show(this.#entry.form, stage !== "closed");
    show(this.#hint, stage === "missed");
    show(this.#reveal, stage === "missed" && varies);
    show(this.#worked, stage === "closed");
    show(this.#renew, stage === "closed" && varies);
    if (focused?.closest("[hidden]")) focus(this.#verdict);
  }

  /**
   * @param {Posed} posed
   * @param {Task} task
   */
  #pose({ slots, order, unit, terms }, task) {
    fillSlots(this.#element, slots);
    this.#terms.replaceChildren(versions(terms));
    this.#entry.input.value = "";
    setText(this.#entry.unit, unit);
    const radio = (/** @type {number} */ index) => {
      const input = make("input", { type: "radio", name: "course-choice", value: `${index}` });
      return make("label", {}, input, this.prose.choice(index));
    };
    this.#choices.replaceChildren(...order.map(radio));
    [this.#start, this.#version] = [task.start, JSON.stringify([task, slots])];
    this.course.enter(task, drafts.get(this.#version) ?? task.start);
    this.#enter("open");
  }

  /** @param {Study} study */
  update({ asked, posed, variant, task, right, comment }) {
    if (!posed || !task) return;
    const hasNewNumbers = JSON.stringify(variant) !== JSON.stringify(this.#variant);
    this.#variant = variant;
    this.#spent = asked === "reveal";
    const reply = this.kind === "choice" && right === false ? this.prose.reply(this.#chosen) : "";
    const said = this.#spent ? worded("span", "ui.course.spent") : versions(comment);
    this.#verdict.replaceChildren(said, reply);
    this.#verdict.className = right ? "right" : comment ? "notice" : "";
    this.#entry.input.setAttribute("aria-invalid", `${asked === "check" && right === undefined}`);
    if (asked === "show" || asked === "renew" || hasNewNumbers) this.#pose(posed, task);
    else if (right || this.#spent) {
      // A design of the student's own stays. Otherwise the lab shows the answer.
      const own = right && task.free.length;
      const hides = task.hides === "numbers" ? "" : task.hides;
      this.course.lab.setTask({ ...task, hides }, own ? undefined : posed.solution);
      this.#enter("closed");
    } else if (right === false) this.#enter("missed");
    translate(this.#element);
    const last = [this.#worked, this.#hint, this.#verdict].find((part) => !part.hidden);
    if (last && (comment || this.#spent)) revealInColumn(last, this.#verdict);
  }

  /** @param {Reply} reply */
  follow({ guidance, drawn = "", lang }) {
    if (!guidance) return;
    const { rows, changedFixedSetting } = guidance;
    rebuild(this.#conditions, [rows, lang], () => (rows.length ? [conditionsTable(rows)] : []));
    setText(this.#drift, changedFixedSetting);
    show(this.#drift, changedFixedSetting);
    if (this.#drift.isConnected && !changedFixedSetting && !this.#spent)
      drafts.set(this.#version, drawn);
  }
}
