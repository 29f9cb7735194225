// The line that tells a student where their marks and their progress are, and what to do about it.
//
// Marks are the score that is sent to the course site. Progress is the full record of the student's
// work, which the browser also stores. A key such as "ui.marks.sent" names a sentence in the
// catalogue of translations.

import { find, make, rebuild } from "../ui/dom.js";
import { smallButton, versions, worded } from "../ui/words.js";
import { storageLifetimeWarning } from "./storage/lifetime.js";

/** @import { LmsSession, MarksState } from "./lms/session.js" */
/**
 * Everything that decides what the line says. An LMS is a course site, such as Moodle.
 * @typedef {object} Situation
 * @property {MarksState | "looking" | "ungraded"} state "looking" while the page searches for an
 *   LMS, and "ungraded" if it found none
 * @property {LmsSession | undefined} lms
 * @property {boolean} isStored whether this browser has kept the latest progress
 * @property {boolean} isPartlyUnread whether its storage may hold more than could be read
 * @property {boolean} hasAnswers whether the student has answered any exercise
 */

/** The states in which marks that should reach the course are not doing so. */
const TROUBLE = ["waiting", "failed", "refused"];

/**
 * Give the catalogue keys of the sentences about the marks.
 * @param {Situation} situation
 */
function aboutMarks({ state, lms }) {
  if (lms?.launch?.mode === "review") {
    if (state === "preview") return ["ui.marks.review"];
    return [state === "sent" ? "ui.marks.restored" : `ui.marks.${state}`, "ui.marks.review"];
  }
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
  const lifetimeWarning = storageLifetimeWarning();
  if (lifetimeWarning && hasAnswers) return { key: lifetimeWarning, offersExport: true };
  return state === "waiting" || state === "failed" ? { key: "ui.marks.safe" } : {};
}

/** Shows the state of the marks, and under it any warnings from Python. */
export class MarksLine {
  element = make("div", { class: "warnings" });
  /** Whether it is showing something that the student should act on. */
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
    // While the lessons are closed, their button is where trouble shows.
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
