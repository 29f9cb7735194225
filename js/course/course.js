// The lessons panel. The link says which page is open; Python marks and keeps the score.

import { asset } from "../assets.js";
import { button, find, make, rebuild, show } from "../dom.js";
import { faultLine } from "../status.js";
import { translate } from "../words.js";
import { contentsPage, exercisePage, itemsOf, prose, stepPage } from "./pages.js";
import { Lms } from "./scorm.js";
import { Store } from "./store.js";

/** @import { Lab } from "../lab.js" */
/** @import { Lesson, Study } from "../types.d.ts" */
/** @import { Page } from "./pages.js" */

const CONTENTS = "contents";

export class Course {
  /** @type {Lesson[]} */
  lessons = [];
  store = new Store(undefined);
  #panel = find("#course");
  #warnings = make("div", { class: "warnings", role: "alert" });
  #seed = Math.floor(Math.random() * 2 ** 32); // used only if there is no progress yet
  /** The [lesson, step] that the link names. */
  #wanted = ["", ""];
  /** The [lesson, step] on show. */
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
    Lms.connect().then(async (lms) => {
      if (!lms) return;
      this.store = new Store(lms);
      await started;
      this.#resume();
    });

    let language = "";
    lab.watch(({ fields, lang }) => {
      const wanted = [fields.lesson, fields.step].map(({ value }) => `${value}`.toLowerCase());
      if (`${wanted}` !== `${this.#wanted}`) {
        this.#wanted = wanted;
        toggle.setAttribute("aria-expanded", `${Boolean(wanted[0])}`);
        show(this.#panel, wanted[0]);
        find("#app").classList.toggle("studying", Boolean(wanted[0]));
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

  /** @param {string} link */
  setUp(link) {
    this.lab.act({ do: "setup", link });
  }

  /**
   * @param {string} asked
   * @param {object} [more]
   */
  ask(asked, more) {
    const [item, page] = [this.#item, this.#page];
    this.#later(async () => {
      const study = await this.#study(asked, item, more);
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
      rebuild(this.#warnings, Math.random(), () => [faultLine(error, () => this.#later(job))]);
      if (!this.#warnings.isConnected) this.#panel.append(this.#warnings);
    });
    this.#queue = queued;
    queued.then(() => queued === this.#queue && this.#panel.removeAttribute("aria-busy"));
  }

  /**
   * @param {string} asked
   * @param {string[]} item
   * @param {object} [more]
   */
  async #study(asked, item, more) {
    this.lessons = /** @type {Lesson[]} */ (await asset("lessons"));
    await this.lab.settled();
    const reply = await this.lab.engine.call({
      op: "study",
      do: asked,
      item,
      exercises: Object.fromEntries(this.lessons.map(({ name, exercises }) => [name, exercises])),
      stored: this.store.copies(),
      seed: this.#seed,
      lang: document.documentElement.lang,
      link: this.lab.link,
      ...more,
    });
    const study = { .../** @type {Study} */ (reply), asked };
    const warnings = this.store.keep(study);
    rebuild(this.#warnings, warnings, () => warnings.map((t) => make("p", { class: "notice" }, t)));
    return study;
  }

  /** Every [lesson, step], in order. */
  get #order() {
    return this.lessons.flatMap((lesson) => itemsOf(lesson).map((item) => [lesson.name, item]));
  }

  /** Launched from an LMS: open the course where the student stopped. */
  #resume() {
    this.#later(async () => {
      const { done } = await this.#study("show", ["", ""]);
      const last = this.#order.findLastIndex((item) => done.includes(item.join("/")));
      const [lesson, step] = (last >= 0 && this.#order[last + 1]) || [CONTENTS];
      if (!this.#wanted[0]) this.go(lesson, step);
    });
  }

  async #open() {
    const [name, step] = this.#wanted;
    const takeFocus = this.#takeFocus;
    this.#takeFocus = false;
    this.#page = undefined;
    if (!name) {
      if (takeFocus) find("#lessons").focus();
      return this.lab.setTarget(undefined);
    }
    this.lessons = /** @type {Lesson[]} */ (await asset("lessons"));
    const lesson = this.lessons.find((each) => each.name === name);
    const items = lesson ? itemsOf(lesson) : [];
    const item = items.includes(step) ? step : items[0];
    this.#item = lesson ? [name, item] : ["", ""];

    const title = make("h2", { tabindex: "-1" });
    const close = button("×", () => this.go(null), { class: "small", "data-label": "ui.close" });
    const lost = lesson ? step && step !== item : name !== CONTENTS;
    const parts = [make("div", { class: "top" }, title, close), this.#warnings];
    if (lost) parts.push(make("p", { class: "notice", "data-text": "ui.course.lost" }));
    if (lesson) {
      title.append(`${this.lessons.indexOf(lesson) + 1}. `, prose(lesson, "", 0));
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
    this.#panel.scrollTop = 0;
    if (takeFocus) title.focus();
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
      button("", () => this.go(place?.[0] ?? CONTENTS, place?.[1]), {
        id: `course-${key}`,
        "data-text": `ui.course.${key}`,
      }),
    );
    return make("div", { class: "buttons turner" }, ...buttons);
  }
}
