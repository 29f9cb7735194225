// SCORM 1.2: find the LMS, resume, and report the score.

/** @typedef {Record<string, (...parameters: string[]) => string>} Api */

const LOOK_FOR = 10_000; // ms: Moodle may create the API after the page has loaded
const SUSPEND_DATA = 4096;

/**
 * @param {Window | null} start
 * @returns {Api | undefined}
 */
function search(start) {
  for (let view = start, climbed = 0; view && climbed <= 7; climbed++) {
    try {
      const api = Reflect.get(view, "API");
      if (api?.LMSInitialize) return api;
    } catch {
      // A frame from another origin; the LMS may still be above it.
    }
    view = view.parent === view ? null : view.parent;
  }
}

export class Lms {
  #open = true;

  /** The LMS that launched the lab, or undefined. */
  static async connect() {
    const hosted = window.parent !== window || window.opener;
    for (const began = performance.now(); ; ) {
      const api = search(window) ?? search(window.opener) ?? search(openerOfTop());
      if (api) return `${api.LMSInitialize("")}` === "true" ? new Lms(api) : undefined;
      if (!hosted || performance.now() - began > LOOK_FOR) return;
      await new Promise((resume) => setTimeout(resume, 200));
    }
  }

  /** @param {Api} api */
  constructor(api) {
    this.api = api;
    this.student = `${api.LMSGetValue("cmi.core.student_id")}`;
    this.suspended = `${api.LMSGetValue("cmi.suspend_data") ?? ""}`;
    this.score = Number(api.LMSGetValue("cmi.core.score.raw")) || 0;
    this.status = `${api.LMSGetValue("cmi.core.lesson_status")}`;
    // Left as "not attempted", Moodle would mark the course complete.
    if (this.status === "not attempted") this.#set({ "core.lesson_status": "incomplete" });
    this.#set({ "core.exit": "suspend" });
    api.LMSCommit("");
    addEventListener("pagehide", () => {
      if (this.#open) api.LMSFinish("");
      this.#open = false;
    });
  }

  /** @param {Record<string, string>} values */
  #set(values) {
    const set = Object.entries(values).map(([key, text]) =>
      this.api.LMSSetValue(`cmi.${key}`, text),
    );
    return set.every((result) => `${result}` === "true");
  }

  /**
   * @param {string | null} progress null leaves the suspend data as it is
   * @param {number} solved
   * @param {number} total
   * @returns {boolean} whether the LMS took it
   */
  report(progress, solved, total) {
    if (!this.#open) return false;
    const fits = progress !== null && progress.length <= SUSPEND_DATA;
    this.score = Math.max(this.score, Math.floor((100 * solved) / total));
    if (solved === total && this.status !== "passed") this.status = "completed";
    const finished = this.status === "completed" || this.status === "passed";
    const taken = this.#set({
      ...(fits && { suspend_data: progress }),
      "core.score.min": "0",
      "core.score.max": "100",
      "core.score.raw": `${this.score}`,
      "core.lesson_status": finished ? this.status : "incomplete",
    });
    return `${this.api.LMSCommit("")}` === "true" && taken && (fits || progress === null);
  }
}

/** A player in a pop-up window puts the lab in a frame of that window. */
function openerOfTop() {
  return window.top?.opener ?? null;
}
