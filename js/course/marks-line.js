// The status line of the lessons. It tells a student whether their marks have been sent and their
// progress has been saved, and what to do if not.
//
// Marks are the score that is sent to the LMS, which is a course site such as Moodle. Progress is
// the full record of the student's work, which the browser also stores. A key such as
// "ui.marks.sent" names a sentence in the catalogue of translations.
//
// An LMS can also open the lab without grading it: as a preview, before the student has started,
// or as a review, after the student has finished. In both, the marks' state begins as "preview".

import { find, make, rebuild } from "../ui/dom.js";
import { smallButton, versions, worded } from "../ui/words.js";
import { storageLifetimeWarning } from "./storage/lifetime.js";

/** @import { LmsSession, MarksState } from "./lms/session.js" */
/**
 * Everything that decides what the line says.
 * @typedef {object} Situation
 * @property {MarksState | "looking" | "ungraded"} state "looking" while the page searches for an
 *   LMS, and "ungraded" if it found none
 * @property {LmsSession | undefined} lms
 * @property {boolean} isStored whether this browser has kept the latest progress
 * @property {boolean} isPartlyUnread whether some of its stored progress could not be read
 * @property {boolean} hasAnswers whether the student has answered any exercise
 */

/**
 * The states in which marks that should reach the LMS are not doing so:
 * - "waiting": the LMS could not be reached;
 * - "failed": the LMS rejected the marks;
 * - "refused": there is no connection to the LMS, so this page will never send any marks.
 */
const TROUBLE = ["waiting", "failed", "refused"];

/**
 * Choose the sentences about the marks, and return their keys. Each state has its own sentence.
 * @param {Situation} situation
 */
function aboutMarks({ state, lms }) {
  if (lms?.launch?.mode === "review") {
    if (state === "preview") return ["ui.marks.review"];
    // A review sends marks only to restore a grade that the LMS has lost.
    return [state === "sent" ? "ui.marks.restored" : `ui.marks.${state}`, "ui.marks.review"];
  }
  // A tab that was left for a long time may not know of work that was done on another device.
  return lms?.mayBeOutOfDate ? [`ui.marks.${state}`, "ui.marks.old-tab"] : [`ui.marks.${state}`];
}

/**
 * Choose the sentence about this browser's copy, which matters only while no LMS has the work.
 * @param {Situation} situation
 * @returns {{ key?: string, isWarning?: boolean, offersExport?: boolean }}
 */
function aboutStorage({ state, isStored, isPartlyUnread, hasAnswers }) {
  const reliesOnBrowser = state === "ungraded" || TROUBLE.includes(state);
  if (!reliesOnBrowser) return {};
  if (!isStored) return { key: "ui.course.no-storage", isWarning: true, offersExport: true };
  if (isPartlyUnread) return { key: "ui.course.storage-unread", isWarning: true };
  const lifetimeWarning = storageLifetimeWarning(); // some browsers soon delete what is stored
  if (lifetimeWarning && hasAnswers) return { key: lifetimeWarning, offersExport: true };
  // These marks will be sent later from the browser's copy, so reassure the student.
  return state === "waiting" || state === "failed" ? { key: "ui.marks.safe" } : {};
}

/** Shows the state of the marks, and under it any warnings from Python. */
export class MarksLine {
  element = make("div", { class: "warnings" });
  /** Whether the status line says that the student's work may not be recorded. */
  isWarning = false;
  #status = make("p", { id: "marks", role: "status" });
  #warnings = make("div", { role: "alert" });
  #exportProgress;

  /** @param {() => void} exportProgress */
  constructor(exportProgress) {
    this.#exportProgress = exportProgress;
    this.element.append(this.#status, this.#warnings);
  }

  /**
   * Describe the situation. The line looks like a warning if the work may not be recorded.
   * @param {Situation} situation
   */
  show(situation) {
    const storage = aboutStorage(situation);
    const keys = [...aboutMarks(situation), ...(storage.key ? [storage.key] : [])];
    const inTrouble = TROUBLE.includes(situation.state);
    this.isWarning = Boolean(inTrouble || storage.isWarning || situation.lms?.mayBeOutOfDate);
    this.#status.dataset.marks = situation.state;
    this.#status.className = this.isWarning ? "notice" : "quiet";
    rebuild(this.#status, keys, () => [
      ...keys.map((key) => worded("span", key)),
      storage.offersExport ? smallButton("ui.course.export", this.#exportProgress) : "",
    ]);
    // Highlight the Lessons button too, because this line is hidden while the lessons are closed.
    find("#lessons").classList.toggle("troubled", inTrouble);
  }

  /**
   * Replace the warnings under the line.
   * @param {Record<string, string>[]} warnings from Python, each in every language
   */
  showWarnings(warnings) {
    rebuild(this.#warnings, warnings, () =>
      warnings.map((texts) => make("p", { class: "notice" }, versions(texts))),
    );
  }
}
