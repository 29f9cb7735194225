// The lessons panel. The link says which page is open; Python marks and keeps the score.

import { asset } from "../bridge/start/assets.js";
import { button, find, focus, make, show } from "../ui/dom.js";
import { faultLine } from "../ui/status.js";
import { translate } from "../ui/words.js";
import { returnControls } from "./borrow.js";
import { contentsPage } from "./contents.js";
import { exercisePage, itemsOf, pressable, prose, stepPage } from "./pages.js";
import { StudentRecord } from "./record.js";

/** @import { Lab } from "../bridge/lab.js" */
/** @import { Lesson, Question } from "../bridge/python.d.ts" */
/** @import { Page } from "./pages.js" */

const CONTENTS = "contents";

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
  #takeFocus = false;

  /** @param {Lab} lab */
  constructor(lab) {
    this.lab = lab;
    const toggle = find("#lessons");
    toggle.addEventListener("click", () => this.go(this.#wanted[0] ? null : CONTENTS));
    const started = new Promise((resolve) => lab.watch(() => lab.engine.running && resolve(0)));
    this.record = new StudentRecord(lab);
    Promise.all([this.record.launched, started]).then(([lms]) => lms && this.#resume(lms.place));

    let language = "";
    lab.watch(({ fields, lang }) => {
      const wanted = [fields.lesson, fields.step, fields.lessons].map(({ value }) =>
        `${value}`.toLowerCase(),
      );
      if (`${wanted}` !== `${this.#wanted}`) {
        this.#wanted = wanted;
        toggle.setAttribute("aria-expanded", `${Boolean(wanted[0])}`);
        show(this.#panel, wanted[0]);
        this.#later(() => this.#open());
      } else if (lang !== language && this.#page) this.ask("words");
      language = lang;
    });
  }

  /**
   * @param {string | null} lesson null closes the panel
   * @param {string | null} [step]
   */
  go(lesson, step = null) {
    this.#takeFocus = true;
    this.lab.act({ do: "edit", edits: { lesson, step } });
  }

  startAgain() {
    this.#later(() => this.record.clear().then(() => this.#open()));
  }

  /** @param {string} link */
  setUp(link) {
    this.lab.act({ do: "setup", link });
  }

  /**
   * @param {Question["do"]} asked
   * @param {string} [text] an answer, a name or a file
   */
  ask(asked, text = "") {
    const [item, page] = [this.#item, this.#page];
    this.#later(async () => {
      const study = await this.record.study({ do: asked, item, text });
      if (page !== this.#page) return;
      page?.update(study);
      this.lab.setTarget(study.target);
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
      const line = faultLine(error, () => {
        line.remove();
        this.#later(job);
      });
      this.#panel.prepend(line);
    });
    this.#queue = queued;
    queued.then(() => queued === this.#queue && this.#panel.removeAttribute("aria-busy"));
  }

  /** Every [lesson, step], in order. */
  get #order() {
    return this.lessons.flatMap((lesson) => itemsOf(lesson).map((item) => [lesson.name, item]));
  }

  /** Find out which lessons are set, and what has been done. */
  async #survey() {
    const { lessons, done } = await this.record.study({ do: "show", item: ["", ""], text: "" });
    const all = /** @type {Lesson[]} */ (await asset("lessons"));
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
      const order = this.#order;
      const last = order.findLastIndex((item) => done.includes(item.join("/")));
      const left = [[CONTENTS], ...order].find((item) => item.join("/") === place);
      const [lesson, step = null] = left ?? ((last >= 0 && order[last + 1]) || [CONTENTS]);
      this.lab.act({ do: "edit", edits: { lesson, step } });
    });
  }

  async #open() {
    const [name, step] = this.#wanted;
    const takeFocus = this.#takeFocus;
    this.#takeFocus = false;
    this.#page = undefined;
    if (!name) {
      returnControls();
      if (takeFocus) focus(find("#lessons"));
      return this.lab.setTarget(undefined);
    }
    await this.#survey();
    returnControls();
    const lesson = this.lessons.find((each) => each.name === name);
    const items = lesson ? itemsOf(lesson) : [];
    const item = items.includes(step) ? step : items[0];
    this.#item = lesson ? [name, item] : ["", ""];

    const title = make("h2", { tabindex: "-1" });
    const close = button("×", () => this.go(null), { class: "small", "data-label": "ui.close" });
    const lost = lesson ? step && step !== item : name !== CONTENTS;
    const parts = [make("div", { class: "top" }, title, close), this.record.element];
    if (lost) parts.push(make("p", { class: "notice", "data-text": "ui.course.lost" }));
    if (lesson) {
      title.append(`${lesson.number}. `, prose(lesson, "", 0));
      this.#page = (item in lesson.steps ? stepPage : exercisePage)(this, lesson, item);
      const intro = item === items[0] ? [prose(lesson, "", 1)] : [];
      const heading = make("h3", {}, prose(lesson, item, 0));
      const body = [this.#dots(lesson, item), ...intro, heading, ...this.#page.parts];
      this.#panel.replaceChildren(...parts, ...body, this.#turner());
    } else {
      title.dataset.text = "ui.lessons";
      this.#page = contentsPage(this);
      this.#panel.replaceChildren(...parts, ...this.#page.parts);
    }
    translate(this.#panel);
    find("#side").scrollTop = 0;
    if (takeFocus) focus(title);
    this.record.lms?.remember(lesson ? this.#item.join("/") : CONTENTS);
    this.ask("show");
  }

  /**
   * A button for each step and exercise of a lesson.
   * @param {Lesson} lesson
   * @param {string} current
   */
  #dots(lesson, current) {
    const dots = itemsOf(lesson).map((item, index) => {
      const kind = item in lesson.steps ? "step" : "exercise";
      const attributes = { class: kind, "data-item": item, "aria-current": `${item === current}` };
      const dot = button(`${index + 1}`, () => this.go(lesson.name, item), attributes);
      const done = make("span", { class: "if-done", "data-text": "ui.course.done" });
      dot.append(make("span", { class: "unseen" }, " ", prose(lesson, item, 0), " ", done));
      return dot;
    });
    return make("div", { class: "dots" }, ...dots);
  }

  #turner() {
    const order = this.#order;
    const at = order.findIndex((item) => `${item}` === `${this.#item}`);
    /** @type {Record<string, string[]>} */
    const places = { previous: order[at - 1], contents: [CONTENTS], next: order[at + 1] };
    const buttons = Object.entries(places).map(([key, place]) =>
      pressable(key, () => this.go(place?.[0] ?? CONTENTS, place?.[1])),
    );
    return make("div", { class: "buttons turner" }, ...buttons);
  }
}
