// The student's record: ask Python about it, keep what it answers, and say where the marks are.

import { asset } from "../bridge/start/assets.js";
import { find, make, rebuild } from "../ui/dom.js";
import { translate, versions, worded } from "../ui/words.js";
import { findApi } from "./lms-api.js";
import { Lms } from "./scorm.js";
import { Store } from "./store.js";

/** @import { Lab } from "../bridge/lab.js" */
/** @import { Lesson, Question } from "../bridge/python.d.ts" */

const CALM = ["looking", "ungraded", "connected", "sending", "sent"];

export class StudentRecord {
  /** @type {Lms | undefined} */
  lms;
  store = new Store();
  /** Whether marks are reaching the course, and what is wrong with the stored progress. */
  element = make("div", { class: "warnings" });
  #standing = make("p", { id: "marks", role: "status" });
  #warnings = make("div", { role: "alert" });
  #seed = Math.floor(Math.random() * 2 ** 32); // used only if there is no progress yet
  #kept = true;
  /** A SCORM package has these built in; otherwise the link may choose. */
  #assigned = document.documentElement.dataset.lessons;
  #looking = this.#assigned !== undefined;

  /** @param {Lab} lab */
  constructor(lab) {
    this.lab = lab;
    this.element.append(this.#standing, this.#warnings);
    /** Resolves once it is known whether an LMS launched the lab. */
    this.launched = findApi().then((api) => {
      this.#looking = false;
      if (api) this.#connect(new Lms(api, () => this.#showStanding()));
      this.#showStanding();
      return this.lms;
    });
    this.#showStanding();
  }

  /** @param {Lms} lms */
  #connect(lms) {
    this.lms = lms;
    if (lms.suspended !== null) this.store = new Store(lms.student, lms.graded);
    document.documentElement.dataset.lms = "";
    find("#about").dataset.text = "ui.about.lms";
    translate(find("footer"));
  }

  #showStanding() {
    const standing = this.lms?.standing ?? (this.#looking ? "looking" : "ungraded");
    const calm = CALM.includes(standing);
    const unsafe = !this.#kept && standing !== "preview" && !(calm && this.lms);
    const keys = [`ui.marks.${standing}`];
    if (unsafe) keys.push("ui.course.no-storage");
    else if (standing === "waiting" || standing === "failed") keys.push("ui.marks.safe");
    this.#standing.dataset.marks = standing;
    this.#standing.className = calm && !unsafe ? "quiet" : "notice";
    rebuild(this.#standing, keys, () => keys.map((key) => worded("span", key)));
    // With the lessons closed, their button is where trouble shows.
    find("#lessons").classList.toggle("troubled", !calm && standing !== "preview");
  }

  /** Start again from nothing. Only outside an LMS. */
  async clear() {
    this.#seed = Math.floor(Math.random() * 2 ** 32);
    await this.store.clear();
  }

  /** @param {Question} question */
  async study(question) {
    const lessons = /** @type {Lesson[]} */ (await asset("lessons"));
    if (this.#looking) await this.launched; // a package's answers must not go astray meanwhile
    await this.lab.settled();
    const { lab, lms, store } = this;
    const linked = `${lab.shown?.fields.lessons.value ?? ""}`;
    // In an LMS the lessons are fixed at the launch, or a student could choose what is scored.
    if (lms) this.#assigned ||= linked || " ";
    const study = await lab.engine.call({
      op: "study",
      ...question,
      step: lessons.find(({ name }) => name === question.item[0])?.steps[question.item[1]],
      exercises: Object.fromEntries(lessons.map(({ name, exercises }) => [name, exercises])),
      assigned: this.#assigned || linked,
      stored: await store.copies(),
      suspended: lms?.suspended ?? null,
      reported: lms?.reported ?? "",
      seed: this.#seed,
      link: lab.link,
    });
    this.#kept = await store.keep(study);
    if (study.report) lms?.report(study.report, study.progress);
    this.#showStanding();
    rebuild(this.#warnings, study.warnings, () =>
      study.warnings.map((texts) => make("p", { class: "notice" }, versions(texts))),
    );
    return study;
  }
}
