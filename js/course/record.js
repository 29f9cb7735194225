// Keeps the record of a student's work in the lessons. Python does the marking but stores nothing,
// so each request goes to Python with the stored progress. The new progress in the reply is then
// saved in the browser, and reported to the LMS if there is one.
//
// A `Question` here is not an exercise. It is a request from the lessons panel to Python, such as
// "show this step" or "check this answer". Python's reply is called a `Study`.
//
// The progress is the record of what the student has read and answered, as a text that only Python
// interprets. An LMS (learning management system) is a course site, such as Moodle. It launches the
// lab from a SCORM package, which is a zip of the lab with some lessons assigned. The marks line
// tells the student whether their work has been recorded.
//
// A launch is one opening of the lab by an LMS. Its mode is "graded", or else "preview" or
// "review", which are only practice. The link is the lab's state as text, such as "n=8&d=0.5".

import { loadAsset } from "../bridge/start/assets.js";
import { find } from "../ui/dom.js";
import { translate } from "../ui/words.js";
import { findApi } from "./lms/api.js";
import { LmsSession } from "./lms/session.js";
import { MarksLine } from "./marks-line.js";
import { ProgressStore } from "./storage/store.js";

/** @import { Lab } from "../bridge/lab.js" */
/** @import { Lesson, Question } from "../bridge/python.d.ts" */
/** @import { ScormApi } from "./lms/api.js" */
/**
 * What the record needs from the lessons panel.
 * @typedef {object} Panel
 * @property {() => void} refresh called when the browser's storage holds newer progress
 * @property {() => void} exportProgress lets the student save the progress as a file
 * @property {() => void} warned called when the marks line begins to show a warning
 */

/** Choose a seed, from which the numbers in a student's exercises are drawn. */
const randomSeed = () => Math.floor(Math.random() * 2 ** 32);

/** Keeps the student's progress in step between Python, the browser's storage and the LMS. */
export class StudentRecord {
  /** @type {LmsSession | undefined} */
  lms;
  /**
   * The names of the lessons that a SCORM package assigns, separated by commas. It is "" for a
   * package of the whole course, and undefined if this page is not part of a package.
   */
  #packageLessons = document.documentElement.dataset.lessons;
  /** The lessons that the link set when an LMS launched the lab. @type {string | undefined} */
  #lessonsAtLaunch;
  /** Whether requests must wait for the search for an LMS. Only a package expects to find one. */
  #isLookingForLms = this.#packageLessons !== undefined;
  #lab;
  #panel;
  #store;
  /** The progress as Python last gave it. It is the only copy if the browser stores nothing. */
  #progress = "";
  /** The seed for a student who has no progress yet. A seed chooses the exercises' numbers. */
  #newSeed = randomSeed();
  // These three are for the marks line. They say whether the browser has kept the latest progress,
  // whether some stored progress could not be read, and whether any exercise has been answered.
  #isStored = true;
  #isPartlyUnread = false;
  #hasAnswers = false;

  /**
   * @param {Lab} lab
   * @param {Panel} panel
   */
  constructor(lab, panel) {
    this.#lab = lab;
    this.#panel = panel;
    this.#store = this.#openStore();
    this.marksLine = new MarksLine(panel.exportProgress);
    /** Resolves, with the session if there is one, once it is known whether an LMS is there. */
    this.launched = findApi().then((api) => {
      this.#isLookingForLms = false;
      if (api) this.#connect(api);
      this.#showSituation();
      return this.lms;
    });
    this.#showSituation();
  }

  /** Whether this page is, or could be, the one on which a student earns a grade. */
  get isForGrading() {
    return this.#packageLessons !== undefined || this.lms !== undefined;
  }

  /**
   * Send a request from the lessons panel to Python, record the new progress, and return the reply.
   * The caller must wait for the reply before it sends another request.
   * @param {Question} question
   */
  async study(question) {
    const lessons = /** @type {Lesson[]} */ (await loadAsset("lessons"));
    if (this.#isLookingForLms) await this.launched; // or a package's first answers would be lost
    // The design in the link can be the answer to an exercise, so the link must be up to date.
    await this.#lab.whenSettled();
    if (question.do === "clear") this.#newSeed = randomSeed();
    const [lessonName, itemName] = question.item;
    const store = this.#store;
    const launch = this.lms?.launch ?? null;
    const stored = await store.read();
    const study = await this.#lab.engine.call({
      op: "study",
      ...question,
      step: lessons.find(({ name }) => name === lessonName)?.steps[itemName],
      exercises: Object.fromEntries(lessons.map(({ name, exercises }) => [name, exercises])),
      assigned: this.#assignedLessons(),
      progress: this.#progress,
      stored,
      launch,
      seed: this.#newSeed,
      link: this.#lab.link,
    });

    this.#progress = study.progress;
    this.#hasAnswers = study.answered;
    const isPractice = launch && launch.mode !== "graded";
    if (!isPractice) this.#isStored = await store.save(study, stored);
    this.#isPartlyUnread = store.isPartlyUnread;
    // `changes` holds the values that the LMS has to be given, such as a new score.
    if (study.changes) this.lms?.send(study.changes, study.answered);
    this.marksLine.showWarnings(study.warnings);
    this.#showSituation();
    return study;
  }

  /**
   * Open the browser's storage, and have the panel refreshed whenever it holds newer progress.
   * @param {string} [studentId] if an LMS has named the student
   */
  #openStore(studentId) {
    const refreshPanel = () => {
      // Until the lessons have been opened, there is nothing on show to bring up to date.
      if (this.#progress) this.#panel.refresh();
    };
    const store = new ProgressStore(refreshPanel, studentId);
    store.read(); // so that a slow back end has answered by the time that Python has started
    return store;
  }

  /**
   * Begin a session with the LMS that was found, and switch to this student's own storage.
   * @param {ScormApi} api
   */
  #connect(api) {
    this.lms = new LmsSession(api, () => this.#showSituation());
    // There is no launch if the LMS refused to begin the session.
    if (this.lms.launch) this.#store = this.#openStore(this.lms.studentId);
    document.documentElement.dataset.lms = ""; // tells other scripts that the page is in an LMS
    // The footer's note on privacy must now say that answers and marks go to the course site.
    find("#about").dataset.text = "ui.about.lms";
    translate(find("footer"));
  }

  /** Give the names of the lessons that are shown and scored. No names means all of them. */
  #assignedLessons() {
    const linked = `${this.#lab.shown?.fields.lessons.value ?? ""}`;
    if (!this.lms) return this.#packageLessons || linked;
    // They are fixed at the launch, or a student could choose what is scored by editing the link.
    this.#lessonsAtLaunch ??= linked;
    return this.#packageLessons || this.#lessonsAtLaunch;
  }

  /** Bring the marks line up to date, and tell the panel if it has just become a warning. */
  #showSituation() {
    const wasWarning = this.marksLine.isWarning;
    this.marksLine.show({
      state: this.lms?.state ?? (this.#isLookingForLms ? "looking" : "ungraded"),
      lms: this.lms,
      isStored: this.#isStored,
      isPartlyUnread: this.#isPartlyUnread,
      hasAnswers: this.#hasAnswers,
    });
    if (this.marksLine.isWarning && !wasWarning) this.#panel.warned();
  }
}
