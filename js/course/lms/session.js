// Keeps a student's work and marks in an LMS during one launch, which is one opening of the lab.
// It reads what the LMS holds, and writes the changes that Python's course/lms.py asks for.
//
// An LMS (learning management system) is a course site, such as Moodle. It keeps a student's work
// in the named fields of the SCORM standard, called elements. Values are first set, and then a
// commit asks the LMS to save them. The element "suspend_data" is free text, in which the lab keeps
// the student's progress. "objectives" and "interactions" are lists with an entry per exercise.
//
// An attempt is one student's run through the lessons, and may take many launches. Once the LMS has
// closed an attempt, it opens that attempt only as a review, in which answers earn no marks.

import { Channel } from "./channel.js";

/** @import { Launch } from "../../bridge/python.d.ts" */
/** @import { ScormApi } from "./api.js" */
/** @import { Delivery } from "./channel.js" */
/**
 * What the page tells the student about the delivery of their marks. docs/python.md lists these as
 * the values of `data-marks`.
 * - "connected": the launch is graded, but there are no marks to send yet.
 * - "sending": marks have been committed, and the result is not yet known.
 * - "sent": the marks have arrived.
 * - "unconfirmed": the marks were handed to an LMS that cannot report a failure.
 * - "waiting": the LMS could not be asked to save them. The commit will be tried again.
 * - "failed": the LMS rejected a commit, or one of the essential elements.
 * - "preview": the launch is a preview or a review, and is not graded.
 * - "refused": there is no session. The LMS rejected the launch, or the session has ended.
 * @typedef {Delivery | "connected" | "sending" | "unconfirmed" | "refused" | "preview"} MarksState
 */

/** If the LMS rejects one of these, the student's work is not recorded. The rest are optional. */
const ESSENTIAL_ELEMENTS = ["suspend_data", "core.score.raw"];
/** After this many milliseconds with no marks to send, the student may have used another device. */
const LONG_PAUSE = 60 * 60_000;

/**
 * Write a duration in SCORM's form, HHHH:MM:SS.SS.
 * @param {number} milliseconds
 */
function timespan(milliseconds) {
  const hours = `${Math.floor(milliseconds / 3_600_000)}`.padStart(4, "0");
  // In a date such as "1970-01-01T00:12:34.560Z", these characters are "12:34.56".
  const minutesAndSeconds = new Date(milliseconds).toISOString().slice(14, 22);
  return `${hours}:${minutesAndSeconds}`;
}

/**
 * Find out whether this launch is graded, a review of a closed attempt, or a preview.
 * @param {ScormApi} api
 * @returns {Launch["mode"]}
 */
function readMode(api) {
  const mode = api.get("core.lesson_mode");
  if (mode === "review") return "review";
  return mode === "browse" || api.get("core.credit") === "no-credit" ? "preview" : "graded";
}

/**
 * Read every element that Python needs.
 * @param {ScormApi} api
 */
function readElements(api) {
  const names = ["suspend_data", "core.score.raw", "core.lesson_status"];
  // Both lists are optional. An LMS that lacks one gives no count for it.
  names.push("objectives._count", "interactions._count");
  const objectiveCount = Number(api.get("objectives._count"));
  for (let index = 0; index < objectiveCount; index++) {
    names.push(...["id", "status", "score.raw"].map((part) => `objectives.${index}.${part}`));
  }
  return Object.fromEntries(names.map((name) => [name, api.get(name)]));
}

/** Reports a student's work to the LMS, and keeps track of whether it has arrived. */
export class LmsSession {
  /**
   * What Python is told about this launch: its mode, the elements that were read at its start, and
   * those written since. It is undefined if the LMS rejected the launch.
   * @type {Launch | undefined}
   */
  launch;
  /** @type {MarksState} */
  state = "refused";
  studentId = "";
  /** The page of the course at which the student left off, as "lesson/step". */
  place = "";
  /** Whether marks were sent after a long pause, and so may have replaced another device's. */
  mayBeOutOfDate = false;

  #api;
  #channel;
  #stateChanged;
  /**
   * Whether any element has been set. If a session ends with nothing set, Moodle records the
   * attempt as completed. So `#finish` does not end such a session, as in a preview.
   */
  #hasWritten = false;
  #finished = false;
  #lastMarksTime = Date.now();
  /** Until an exercise has been answered there is nothing to call "sent". */
  #hasMarks = false;
  #essentialWasRejected = false;
  /**
   * Whether the LMS would tell us of a failure. Open edX, another LMS, reports success for every
   * call. It is recognised by its empty "core.lesson_status" at the launch.
   */
  #canReportFailure = true;

  /**
   * @param {ScormApi} api
   * @param {() => void} stateChanged called after each commit's result, and when the session ends
   */
  constructor(api, stateChanged) {
    this.#api = api;
    this.#stateChanged = stateChanged;
    this.#channel = new Channel(api, (delivery) => this.#delivered(delivery));
    if (!api.initialize()) return;

    this.launch = { mode: readMode(api), read: readElements(api), written: {} };
    this.studentId = api.get("core.student_id");
    this.place = api.get("core.lesson_location");
    this.state = this.isGraded ? "connected" : "preview";
    const status = this.launch.read["core.lesson_status"];
    this.#canReportFailure = status !== "";
    addEventListener("pagehide", () => this.#finish(), { once: true });
    if (!this.isGraded) return;

    // This cannot wait for Python: Moodle would complete an attempt that is left "not attempted".
    if (status === "not attempted") this.#set("core.lesson_status", "incomplete");
    // "suspend" asks the LMS to keep the attempt open, so that the student can resume it later.
    this.#set("core.exit", "suspend");
    this.#commit();
  }

  /** Whether work in this launch earns marks, as it does not in a review or a preview. */
  get isGraded() {
    return this.launch?.mode === "graded";
  }

  /**
   * Tell the LMS at which page of the course the student should resume.
   * @param {string} place
   */
  rememberPlace(place) {
    if (!this.isGraded || this.#finished || place === this.place) return;
    this.place = place;
    this.#set("core.lesson_location", place);
    this.#commit();
  }

  /**
   * Set and commit the changes that Python has asked for.
   * @param {Record<string, string>} changes the elements to set, in order
   * @param {boolean} hasMarks whether the student has answered any exercise
   */
  send(changes, hasMarks) {
    if (this.#finished || !Object.keys(changes).length) return;
    this.#essentialWasRejected = false;
    for (const [element, value] of Object.entries(changes)) this.#set(element, value);
    this.#hasMarks = hasMarks;
    this.mayBeOutOfDate ||= Date.now() - this.#lastMarksTime > LONG_PAUSE;
    this.#lastMarksTime = Date.now();
    // "waiting" and "failed" are warnings. They stay on screen until a commit has arrived.
    if (hasMarks && this.state !== "waiting" && this.state !== "failed") this.state = "sending";
    this.#commit();
  }

  /**
   * Set an element, and record it in `launch.written`, so that Python does not ask for it again.
   * An essential element that the LMS rejects is not recorded, so that it does get another try.
   * @param {string} element
   * @param {string} value
   */
  #set(element, value) {
    this.#hasWritten = true;
    const isAccepted = this.#channel.set(element, value);
    if (!isAccepted && ESSENTIAL_ELEMENTS.includes(element)) this.#essentialWasRejected = true;
    else if (this.launch) this.launch.written[element] = value;
  }

  /** Tell the LMS how long this page has been open. */
  #noteTime() {
    if (this.isGraded) this.#api.set("core.session_time", timespan(performance.now()));
  }

  /** Ask the LMS to save what has been set, with the time spent so far. */
  #commit() {
    this.#noteTime();
    this.#channel.commit();
  }

  /**
   * Work out the state of the marks, now that the fate of a commit is known.
   * @param {Delivery} delivery
   */
  #delivered(delivery) {
    if (this.#essentialWasRejected) this.state = "failed";
    else if (delivery !== "sent") this.state = delivery;
    else if (!this.#hasMarks) this.state = "connected";
    else this.state = this.#canReportFailure ? "sent" : "unconfirmed";
    this.#stateChanged();
  }

  /** End the session as the page closes. */
  #finish() {
    if (!this.#hasWritten) return;
    this.#noteTime();
    this.#channel.close();
    // The Back button may bring this page to life again, but not its session.
    this.#finished = true;
    this.state = "refused";
    this.#stateChanged();
  }
}
