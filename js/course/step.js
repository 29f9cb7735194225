// A step: the student predicts, tries the step's own control, and then reads why.

import { bringToTop, button, make, setText, show } from "../ui/dom.js";
import { translate, versions, worded } from "../ui/words.js";
import { borrowControls } from "./borrow.js";
import { label, numberForm, Prose, pressable } from "./prose.js";

/** @import { Lesson, Reply, Study, Task } from "../bridge/python.d.ts" */
/** @import { Course } from "./course.js" */

export class StepPage {
  #element = make("div", { "data-stage": "predict" });
  #asking = make("div", { class: "stack" });
  #trying = make("div", { class: "stack", hidden: "", tabindex: "-1" });
  #explaining = make("div", { id: "why", class: "stack", "aria-live": "polite" });
  #number = numberForm("guess", "commit", (text) => this.course.ask("predict", text));
  #control = make("div");
  #unread = make("p", { role: "alert" });
  /** What the explanation first says to the prediction. @type {Node[]} */
  #answer = [];
  /** Why the lab is not as the text describes it. */
  #drift = make("span");
  #notice = make("p", { class: "notice", hidden: "" });
  #shortcut = pressable("change", () => this.#load(true), "small");
  /** @type {Task | undefined} */
  #task;
  #picked = "";
  #dragging = false;

  /**
   * @param {Course} course
   * @param {Lesson} lesson
   * @param {string} name
   */
  constructor(course, lesson, name) {
    this.course = course;
    this.rules = lesson.steps[name];
    this.prose = new Prose(lesson, name);
    this.parts = [this.#element];
    const skip = pressable("skip", () => this.#commit(), "small");
    this.#asking.append(...(this.rules.predict ? this.#field() : [this.#choices()]), skip);
    const restore = pressable("setup", () => this.#load(this.#stage === "explain"));
    this.#notice.append(this.#drift, restore);
    const question = [label("predict"), this.prose.part(0), this.#asking];
    this.#element.append(...question, this.#trying, this.#notice, this.#explaining);
  }

  get #stage() {
    return this.#element.dataset.stage;
  }

  #choices() {
    const choices = this.rules.choices.map((right, index) => {
      const commit = () => this.#commit(this.prose.choice(index), right, index);
      const choice = button("", commit, { "data-predict": `${index}` });
      choice.append(this.prose.choice(index));
      return choice;
    });
    return make("div", { class: "choices" }, ...choices);
  }

  #field() {
    this.#number.input.dataset.predict = "";
    const help = worded("p", "ui.course.pick", { class: "quiet" });
    return [this.#number.form, this.#unread, ...(this.rules.unit === "direction" ? [help] : [])];
  }

  /** @param {boolean} changed whether to make the step's change too */
  #load(changed) {
    const { setup, change } = this.rules;
    this.course.lab.act({ do: "setup", link: changed ? `${setup}&${change}` : setup });
  }

  /**
   * @param {Node | string} [guess] none, if the prediction is skipped
   * @param {boolean} [right]
   * @param {number} [reply] which one answers it
   */
  #commit(guess, right, reply = -1) {
    if (!this.#task) return;
    if (guess) {
      const verdict = worded("strong", right ? "ui.course.held" : "ui.course.missed");
      this.#answer = [make("p", { class: "reply" }, verdict, " ", this.prose.reply(reply))];
    }
    const told = worded("span", "ui.course.predicted");
    this.#asking.replaceChildren(guess ? make("p", { class: "guess" }, told, " ", guess) : "");
    this.#try(this.#task, this.rules.setup);
    this.#trying.focus({ preventScroll: true });
    bringToTop(this.#trying);
  }

  /**
   * @param {Task} task
   * @param {string} [link] to start from
   */
  #try(task, link) {
    this.#control = borrowControls(task.free);
    this.#control.addEventListener("pointerdown", (event) => this.#grip(event));
    this.#trying.append(label("try"), this.prose.part(1), this.#control, this.#shortcut);
    this.#element.dataset.stage = "try";
    show(this.#trying, true);
    translate(this.#element);
    this.course.lab.setTask({ ...task, hides: "" }, link);
  }

  /**
   * A finger cannot hit one value of a slider, so one that is let go near the goal goes to it.
   * @param {PointerEvent} event
   */
  #grip({ target }) {
    if (!(target instanceof HTMLInputElement && target.type === "range")) return;
    const [{ lab }, wasTrying] = [this.course, this.#stage === "try"];
    const held = new AbortController();
    const release = async () => {
      held.abort();
      await new Promise((next) => setTimeout(next)); // a tap's input event comes after this one
      await lab.settled();
      this.#dragging = false;
      const { reach, changedFixedSetting } = lab.shown?.guidance ?? {};
      if (!wasTrying || changedFixedSetting || !this.#element.isConnected) return;
      if (reach === "near") this.#load(true);
      if (this.#stage === "explain") bringToTop(this.#control);
    };
    this.#dragging = true;
    for (const type of ["pointerup", "touchend"]) addEventListener(type, release, held);
  }

  #explain() {
    this.#element.dataset.stage = "explain";
    this.#explaining.append(label("why"), ...this.#answer, this.prose.part(2));
    if (this.prose.english.parts[3]) {
      const summary = worded("summary", "ui.course.derivation");
      this.#explaining.append(make("details", {}, summary, this.prose.part(3)));
    }
    translate(this.#explaining);
    if (!this.#dragging) bringToTop(this.#control);
    this.course.ask("read");
  }

  /** @param {Study} study */
  update({ asked, task, unit = "", side, comment }) {
    const { input } = this.#number;
    if (asked === "show" && task) {
      this.#task = task;
      setText(this.#number.unit, unit);
      this.course.enter(task, task.start);
      if (this.course.lab.shown?.fields.predict.value === "on") return;
      this.#asking.replaceChildren();
      this.#try(task);
    } else if (asked === "predict" && this.#stage === "predict") {
      this.#unread.replaceChildren(versions(comment));
      this.#unread.className = comment ? "notice" : "";
      input.setAttribute("aria-invalid", `${!side}`);
      const guess = /\d$/.test(input.value)
        ? `${input.value}${unit === "°" ? "" : " "}${unit}`
        : input.value;
      if (side) this.#commit(guess, side === "=", this.prose.english.choices.indexOf(side));
    }
  }

  /** @param {Reply} reply */
  follow({ guidance, fields, ok }) {
    if (!guidance) return;
    const { changedFixedSetting, reach } = guidance;
    const focused = document.activeElement;
    if (this.#stage === "try" && ok && !changedFixedSetting && ["there", "past"].includes(reach))
      this.#explain();
    // The first direction is the set-up's own; any other has been picked on a plot.
    const { text, value } = fields.probe;
    if (this.#picked && text !== this.#picked && this.rules.unit === "direction") {
      this.#number.input.value = `${180 - Math.abs(180 - Number(value))}`;
    }
    this.#picked = text;
    setText(this.#drift, changedFixedSetting);
    show(this.#notice, changedFixedSetting);
    const explained = this.#stage === "explain";
    this.#shortcut.dataset.text = explained ? "ui.course.return" : "ui.course.change";
    show(this.#shortcut, !changedFixedSetting && reach !== "there");
    translate(this.#trying);
    if (focused?.closest("#course [hidden]")) this.#trying.focus({ preventScroll: true });
  }
}
