// The lessons panel. The link says which page is open; Python marks and keeps the score.

import { loadAsset } from "../bridge/start/assets.js";
import { openDialog } from "../ui/dialog.js";
import { button, find, focus, make, revealInColumn, show } from "../ui/dom.js";
import { deliver } from "../ui/saving/files.js";
import { failureLine } from "../ui/shell/status.js";
import { say, translate } from "../ui/words.js";
import { returnControls } from "./borrow.js";
import { contentsPage } from "./contents.js";
import { ExercisePage } from "./exercise.js";
import { bindTerms } from "./glossary.js";
import { dots, turner } from "./navigation.js";
import { CONTENTS, Prose, pagesOf, pressable, SUMMARY } from "./prose.js";
import { StudentRecord } from "./record.js";
import { openSheet } from "./sheet.js";
import { StepPage } from "./step.js";

/** @import { Lab } from "../bridge/lab.js" */
/** @import { Lesson, Question, Task } from "../bridge/python.d.ts" */
/** @import { Page } from "./prose.js" */
/** @import { Order } from "./sheet.js" */

export class Course {
  /** Those that are set. @type {Lesson[]} */
  lessons = [];
  #panel = find("#course");
  /** The lesson, the step and the set lessons that the link names. */
  #wanted = ["", "", ""];
  /** The lesson and the step on show. @type {[string, string]} */
  #item = ["", ""];
  /** @type {Page | undefined} */
  #page;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  /** Whether the student is turning a page, and has not followed a link. */
  #turning = false;
  /** Whether the link brought a design of its own, which the page must not replace. */
  #keepsDesign = false;
  /** The page that the lab is now working for. @type {Page | undefined} */
  #entered;
  #back = pressable("mine", () => this.go(null), "small");
  student = { name: "", seed: 0 };

  /** @param {Lab} lab */
  constructor(lab) {
    this.lab = lab;
    const toggle = find("#lessons");
    toggle.addEventListener("click", () => this.go(this.#wanted[0] ? null : CONTENTS));
    this.record = new StudentRecord(lab, {
      refresh: () => this.ask("refresh"),
      exportProgress: () => this.exportProgress(this.student.name),
      warned: () => this.#page?.showWarning?.(),
    });
    Promise.all([this.record.launched, lab.started]).then(
      ([lms]) => lms && this.#resume(lms.place),
    );

    bindTerms(this.#panel);

    lab.watch((reply) => {
      const { fields, hasOwnDesign } = reply;
      show(this.#back, hasOwnDesign);
      const wanted = [fields.lesson, fields.step, fields.lessons].map(({ value }) =>
        `${value}`.toLowerCase(),
      );
      if (`${wanted}` !== `${this.#wanted}`) {
        this.#wanted = wanted;
        toggle.setAttribute("aria-expanded", `${Boolean(wanted[0])}`);
        show(this.#panel, wanted[0]);
        this.#entered = undefined;
        this.#later(() => this.#open());
      } else this.#entered?.follow?.(reply);
    });
  }

  /**
   * @param {string | null} lesson null closes the panel
   * @param {string | null} [step]
   */
  go(lesson, step = null) {
    this.#turning = true;
    this.lab.act(lesson ? { do: "edit", edits: { lesson, step } } : { do: "leave" });
  }

  startAgain() {
    this.#later(async () => {
      await this.record.study({ do: "clear", item: ["", ""], text: "" });
      await this.#open();
    });
  }

  /** @param {string} name the student's, to go in the file */
  exportProgress(name) {
    this.#later(async () => {
      const study = await this.record.study({ do: "export", item: ["", ""], text: name });
      this.student = study;
      const file = new Blob([study.file ?? ""], { type: "application/json" });
      const fileName = `${["dipolelab-progress", study.name].filter(Boolean).join(" ")}.json`;
      openDialog(say("ui.course.export"), ...(await deliver(this.lab, file, fileName)));
    });
  }

  /**
   * Put the lab to work for the open page.
   * @param {Task | undefined} task
   * @param {string} [link] to set it up with
   */
  enter(task, link) {
    this.lab.setTask(task, this.#keepsDesign ? undefined : link);
    [this.#entered, this.#keepsDesign] = [this.#page, false];
  }

  /** @param {Order} order */
  print(order) {
    this.#later(() => openSheet(this.lab, order));
  }

  /**
   * @param {Question["do"]} asked
   * @param {string} [text] an answer or a file
   * @param {Question["variant"]} [variant] the numbers with which the open exercise was posed
   */
  ask(asked, text = "", variant = undefined) {
    const [item, page] = [this.#item, this.#page];
    this.#later(async () => {
      const study = await this.record.study({ do: asked, item, text, variant });
      if (page !== this.#page) return;
      this.student = study;
      page?.update(study);
      for (const dot of this.#panel.querySelectorAll("[data-item]")) {
        const done = study.done.includes(`${item[0]}/${dot.getAttribute("data-item")}`);
        dot.classList.toggle("done", done);
      }
    });
  }

  /**
   * One job at a time, so that each sees the progress that the last one left.
   * @param {() => Promise<unknown>} job
   */
  #later(job) {
    this.#panel.setAttribute("aria-busy", "true");
    const queued = this.#queue.then(job).catch((error) => {
      const line = failureLine(error, () => {
        line.remove();
        this.#later(job);
      });
      this.#panel.prepend(line);
    });
    this.#queue = queued;
    this.lab.stayBusyUntil(queued);
    queued.then(() => queued === this.#queue && this.#panel.removeAttribute("aria-busy"));
  }

  /** Every [lesson, step], in order. */
  get order() {
    return this.lessons.flatMap((lesson) => pagesOf(lesson).map((item) => [lesson.name, item]));
  }

  /** Find out which lessons are set, and what has been done. */
  async #survey() {
    const { lessons, done } = await this.record.study({ do: "refresh", item: ["", ""], text: "" });
    const all = /** @type {Lesson[]} */ (await loadAsset("lessons"));
    this.lessons = all.filter(({ name }) => lessons.includes(name));
    return done;
  }

  /**
   * Launched from an LMS: open the step that was left, or else the one after the last that is done.
   * @param {string} place
   */
  #resume(place) {
    this.#later(async () => {
      const done = await this.#survey();
      if (this.#wanted[0]) return this.#open();
      const { order } = this;
      const last = order.findLastIndex((item) => done.includes(item.join("/")));
      const left = [[CONTENTS], ...order].find((item) => item.join("/") === place);
      const [lesson, step = null] = left ?? ((last >= 0 && order[last + 1]) || [CONTENTS]);
      this.lab.act({ do: "edit", edits: { lesson, step } });
    });
  }

  async #open() {
    const [[name, step], turning] = [this.#wanted, this.#turning];
    [this.#turning, this.#page] = [false, undefined];
    this.#keepsDesign = !turning && Boolean(this.lab.shown?.drawn);
    if (name) await this.#survey();
    returnControls();
    if (!name) {
      if (turning) focus(find("#lessons"));
      return this.enter(undefined);
    }
    const lesson = this.lessons.find((each) => each.name === name);
    const items = lesson ? pagesOf(lesson) : [];
    const item = items.includes(step) ? step : items[0];
    this.#item = lesson ? [name, item] : ["", ""];
    this.#page = lesson ? this.#pageOf(lesson, item) : contentsPage(this);

    const title = make("h2", { tabindex: "-1" });
    const close = button("×", () => this.go(null), { class: "small", "data-label": "ui.close" });
    /** @type {Node[]} */
    const parts = [make("div", { class: "top" }, title, close)];
    // An exercise keeps this line beside its feedback, where the student will be looking.
    if (!(this.#page instanceof ExercisePage)) parts.push(this.record.marksLine.element);
    if (lesson ? step && step !== item : name !== CONTENTS) {
      parts.push(make("p", { class: "notice", "data-text": "ui.course.lost" }));
    }
    if (lesson) {
      const intro = new Prose(lesson, "");
      title.append(`${lesson.number}. `, intro.title());
      parts.push(dots(this, lesson, item), ...(item === items[0] ? [intro.part(0)] : []));
      const heading = make("h3", {}, new Prose(lesson, item).title());
      parts.push(heading, ...this.#page.parts, turner(this, this.#item));
    } else {
      title.dataset.text = "ui.lessons";
      parts.push(...this.#page.parts);
    }
    this.#panel.replaceChildren(...parts, this.#back);
    translate(this.#panel);
    find("#side").scrollTop = 0;
    if (turning) focus(title);
    // Where room is short, the page's own text comes before the lesson's title and its dots.
    const question = find("#course [data-stage]") ?? find("#course h3 + * > *");
    if (lesson && item !== items[0]) revealInColumn(question, find("#course h3"));
    if (!lesson || item === SUMMARY) this.enter(undefined);
    this.record.lms?.rememberPlace(lesson ? this.#item.join("/") : CONTENTS);
    this.ask("show");
  }

  /** @type {(lesson: Lesson, item: string) => Page} */
  #pageOf(lesson, item) {
    if (item === SUMMARY) return { parts: [new Prose(lesson, item).part(0)], update() {} };
    return new (item in lesson.steps ? StepPage : ExercisePage)(this, lesson, item);
  }
}
