// SCORM 1.2's API: find it, and make sure that what is set on it arrives.
//
// Moodle sends only the values that have changed since its last commit, and says "true" even when
// that commit never left the device. So every value is kept until the site is known to be in
// reach, and is then changed and changed back to make Moodle send it again.

import { base } from "../ui/address.js";

/** @typedef {Record<string, (...parameters: string[]) => string>} Api */
/** @typedef {"sent" | "waiting" | "failed"} Delivery */

const LOOK_FOR = 10_000; // ms: Moodle may create the API after the page has loaded
const RETRY = 15_000; // ms

/** Another allowed value for each element that is a word from a list. */
const STAND_INS = {
  lesson_status: "browsed",
  status: "incomplete",
  result: "neutral",
  type: "performance",
  exit: "",
};

/**
 * @param {string} key
 * @param {string} value
 */
function standIn(key, value) {
  const name = key.slice(key.lastIndexOf(".") + 1);
  if (name in STAND_INS) return Reflect.get(STAND_INS, name);
  if (key.includes(".score.")) return `${value}.0`;
  if (name.endsWith("time")) return "00:00:00.0";
  return name === "id" ? `${value}_` : `${value} `;
}

/**
 * @param {Window | null | undefined} start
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

/** The API of the LMS that launched the lab, or undefined. */
export async function findApi() {
  const hosted = window.parent !== window || window.opener;
  for (const began = performance.now(); ; ) {
    // A player in a pop-up window puts the lab in a frame of that window.
    const api = search(window) ?? search(window.opener) ?? search(window.top?.opener);
    if (api || !hosted || performance.now() - began > LOOK_FOR) return api;
    await new Promise((resume) => setTimeout(resume, 200));
  }
}

/** Whether the site that serves the lab answers at all. */
function inReach() {
  const signal = AbortSignal.timeout(RETRY);
  const asked = fetch(base(), { method: "HEAD", mode: "no-cors", cache: "no-store", signal });
  return asked.then(Boolean, () => false);
}

export class Channel {
  /** Set, and not yet known to have arrived. @type {Map<string, string>} */
  #pending = new Map();
  /** Whether a commit has gone astray, so that the pending values need sending again. */
  #astray = false;
  /** Some hosts forbid the question. There, the browser's own word on the network must do. */
  #canAsk = inReach();
  #confirmed = Promise.resolve();
  #timer = 0;

  /**
   * @param {Api} api
   * @param {(delivery: Delivery) => void} tell
   */
  constructor(api, tell) {
    this.api = api;
    this.tell = tell;
    addEventListener("online", () => this.#astray && this.commit());
  }

  /**
   * @param {string} name
   * @param {string[]} parameters
   */
  call(name, ...parameters) {
    try {
      return `${this.api[`LMS${name}`](...parameters) ?? ""}`;
    } catch {
      return "";
    }
  }

  /** @param {string} key an element, without "cmi." */
  get(key) {
    return this.call("GetValue", `cmi.${key}`);
  }

  /**
   * @param {string} key
   * @param {string} value
   * @returns {boolean} whether the LMS took it
   */
  set(key, value) {
    const taken = this.call("SetValue", `cmi.${key}`, value) === "true";
    if (taken) this.#pending.set(key, value);
    return taken;
  }

  /** Commits at once. The confirmations follow in the order of their commits. */
  commit() {
    const sending = new Map(this.#pending);
    const resending = this.#astray && navigator.onLine;
    if (resending) {
      for (const [key, value] of sending) this.call("SetValue", `cmi.${key}`, standIn(key, value));
      this.call("Commit", "");
      for (const [key, value] of sending) this.call("SetValue", `cmi.${key}`, value);
    }
    const accepted = this.call("Commit", "") === "true";
    const reached = navigator.onLine && this.#canAsk.then((can) => !can || inReach());
    this.#confirmed = this.#confirmed.then(async () => {
      const arrived = (await reached) && accepted;
      this.#astray = !arrived || (this.#astray && !resending);
      clearTimeout(this.#timer);
      if (this.#astray) this.#timer = setTimeout(() => this.commit(), arrived ? 0 : RETRY);
      else
        for (const [key, value] of sending)
          this.#pending.get(key) === value && this.#pending.delete(key);
      this.tell(!this.#astray ? "sent" : accepted || !(await reached) ? "waiting" : "failed");
    });
    return this.#confirmed;
  }
}
