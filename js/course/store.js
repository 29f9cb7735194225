// Where progress is kept: in memory, in the browser and in the LMS. Python reads and merges them.
// What cannot be read is never written over.

import { say } from "../words.js";

/** @import { Study } from "../types.d.ts" */
/** @import { Lms } from "./scorm.js" */

const KEY = "dipolelab.progress";

export class Store {
  /** The latest progress, which is also what an export holds. */
  text = "";
  #reported = "";

  /** @param {Lms | undefined} lms */
  constructor(lms) {
    this.lms = lms;
    // Students share lab computers, and sites share origins.
    const key = lms ? `${KEY}.student.${encodeURIComponent(lms.student)}` : KEY;
    this.keys = { browser: key, spare: `${key}:spare` };
  }

  /** Every copy, by name. The browser's is read afresh, as another tab may have added to it. */
  copies() {
    /** @type {Record<string, string | null | undefined>} */
    const copies = { lms: this.lms?.suspended };
    try {
      for (const [name, key] of Object.entries(this.keys)) copies[name] = localStorage.getItem(key);
    } catch {
      // Storage is blocked; `keep` says so.
    }
    return Object.fromEntries(
      Object.entries({ ...copies, memory: this.text }).filter(([, t]) => t),
    );
  }

  /**
   * @param {Study} study
   * @returns {string[]} what the student should be warned of
   */
  keep({ progress, unreadable, solved, total }) {
    this.text = progress;
    const warnings = Object.values(unreadable).map((cause) =>
      say("ui.course.unreadable", { cause }),
    );
    const free = Object.entries(this.keys).find(([name]) => !(name in unreadable));
    try {
      if (!free) throw new Error();
      localStorage.setItem(free[1], progress);
    } catch {
      if (!this.lms) warnings.push(say("ui.course.no-storage"));
    }
    if (this.lms && progress !== this.#reported) {
      const taken = this.lms.report("lms" in unreadable ? null : progress, solved, total);
      if (taken) this.#reported = progress;
      else warnings.push(say("ui.course.lms-failed"));
    }
    return [...new Set(warnings)];
  }
}
