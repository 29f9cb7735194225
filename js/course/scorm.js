// One launch from an LMS. Python says what to report; this writes whatever the LMS does not hold.

import { Channel } from "./lms-api.js";

/** @import { Report } from "../bridge/python.d.ts" */
/** @import { Api } from "./lms-api.js" */
/** @typedef {"connected" | "sending" | "sent" | "waiting" | "failed" | "refused" | "preview"} Standing */

/** @param {number} milliseconds as SCORM's HHHH:MM:SS.SS */
function timespan(milliseconds) {
  const hours = `${Math.floor(milliseconds / 3_600_000)}`.padStart(4, "0");
  return `${hours}:${new Date(milliseconds).toISOString().slice(14, 22)}`;
}

export class Lms {
  /** @type {Standing} */
  standing = "connected";
  /** The progress that the LMS was last given in this launch. */
  reported = "";
  #channel;
  #score = 0;
  #hasMarks = false;
  /** Whether the LMS has turned down the progress or the score. */
  #declined = false;
  /** The index and the status of each objective, by its id. @type {Map<string, string[]>} */
  #objectives = new Map();
  #objectiveCount = 0;
  #interactions = 0;

  /**
   * @param {Api} api
   * @param {() => void} changed called when `standing` changes
   */
  constructor(api, changed) {
    const channel = new Channel(api, (delivery) => {
      if (this.#declined) this.standing = "failed";
      else this.standing = delivery === "sent" && !this.#hasMarks ? "connected" : delivery;
      changed();
    });
    this.#channel = channel;
    const open = channel.call("Initialize", "") === "true";
    const get = (/** @type {string} */ key) => (open ? channel.get(key) : "");
    this.student = get("core.student_id");
    /** The progress that the attempt held at the launch; null if the launch failed. */
    this.suspended = open ? get("suspend_data") : null;
    this.place = get("core.lesson_location");
    const looking = ["browse", "review"].includes(get("core.lesson_mode"));
    /** Whether anything is written. */
    this.graded = open && !looking && get("core.credit") !== "no-credit";
    if (!this.graded) this.standing = open ? "preview" : "refused";
    if (open) addEventListener("pagehide", () => this.#finish(changed), { once: true });
    if (this.graded) this.#begin();
  }

  #begin() {
    const channel = this.#channel;
    this.#score = Number(channel.get("core.score.raw")) || 0;
    // Both lists are optional, and an LMS that lacks one gives no count.
    this.#interactions = Number.parseInt(channel.get("interactions._count"), 10);
    this.#objectiveCount = Number.parseInt(channel.get("objectives._count"), 10);
    for (let index = 0; index < this.#objectiveCount; index++) {
      const [id, status] = ["id", "status"].map((name) =>
        channel.get(`objectives.${index}.${name}`),
      );
      this.#objectives.set(id, [`${index}`, status]);
    }
    // Left as "not attempted", Moodle would mark the course complete.
    this.#advance("incomplete", "not attempted", "browsed", "");
    channel.set("core.exit", "suspend");
    this.#commit();
    // A phone may close a hidden page without a word.
    document.addEventListener("visibilitychange", () => document.hidden && this.#commit());
  }

  /**
   * Any other status is the LMS's own, such as "passed" from a mastery score, and is kept.
   * @param {string} status
   * @param {string[]} replaced
   */
  #advance(status, ...replaced) {
    const held = this.#channel.get("core.lesson_status");
    return replaced.includes(held) && this.#channel.set("core.lesson_status", status);
  }

  #commit() {
    if (!this.graded) return;
    this.#channel.set("core.session_time", timespan(performance.now()));
    this.#channel.commit();
  }

  /** @param {() => void} changed */
  #finish(changed) {
    this.#commit();
    this.#channel.call("Finish", "");
    this.#channel.tell = () => {};
    // Back may bring this page to life again, but not its session.
    this.graded = false;
    this.standing = "refused";
    changed();
  }

  /** @param {string} place the step to resume at */
  remember(place) {
    if (!this.graded || place === this.place) return;
    this.place = place;
    this.#channel.set("core.lesson_location", place);
    this.#commit();
  }

  /** @param {Report["objectives"]} objectives */
  #setObjectives(objectives) {
    const before = `${[...this.#objectives]}`;
    for (const [id, status] of Object.entries(objectives)) {
      const [index, held] = this.#objectives.get(id) ?? [`${this.#objectiveCount}`];
      if (Number.isNaN(this.#objectiveCount) || held === status || held === "passed") continue;
      if (held === undefined && !this.#channel.set(`objectives.${index}.id`, id)) break;
      if (held === undefined) this.#objectiveCount += 1;
      this.#channel.set(`objectives.${index}.status`, status);
      this.#objectives.set(id, [index, status]);
    }
    return `${[...this.#objectives]}` !== before;
  }

  /** @param {Report["interactions"]} interactions */
  #addInteractions(interactions) {
    const time = new Date().toTimeString().slice(0, 8);
    for (const { id, ...rest } of Number.isNaN(this.#interactions) ? [] : interactions) {
      const entry = `interactions.${this.#interactions}`;
      if (!this.#channel.set(`${entry}.id`, id)) return;
      this.#interactions += 1;
      for (const [name, value] of Object.entries({ type: "fill-in", time, ...rest })) {
        this.#channel.set(`${entry}.${name}`, value);
      }
    }
  }

  /**
   * @param {Report} report
   * @param {string} progress what the report was made from
   */
  report({ suspend, score, complete, objectives, interactions }, progress) {
    if (!this.graded) return;
    const channel = this.#channel;
    /** @type {Record<string, string>} */
    const values = suspend === null ? {} : { suspend_data: suspend };
    // A score is never lowered, and there is none until something is solved.
    if (score > this.#score) {
      Object.assign(values, {
        "core.score.min": "0",
        "core.score.max": "100",
        "core.score.raw": `${score}`,
      });
    }
    const refused = Object.keys(values).filter((key) => !channel.set(key, values[key]));
    this.#declined = refused.includes("suspend_data") || refused.includes("core.score.raw");
    if (!refused.includes("core.score.raw")) this.#score = Math.max(score, this.#score);
    if (!refused.includes("suspend_data")) this.reported = progress;
    const finished = complete && this.#advance("completed", "incomplete");
    const tried = this.#setObjectives(objectives);
    this.#addInteractions(interactions);
    if (!(Object.keys(values).length || finished || tried || interactions.length)) return;
    this.#hasMarks ||= Object.keys(objectives).length > 0;
    if (this.#hasMarks) this.standing = "sending";
    this.#commit();
  }
}
