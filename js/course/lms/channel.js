// Deliver values to the LMS, and keep sending them until a commit is known to have arrived.
//
// An LMS (learning management system) is a course site, such as Moodle. Its player, the page that
// frames the lab, holds the values of named fields, called elements. A commit asks the player to
// save them on its server.
//
// The player may answer "true" to a commit that never reached its server. So a commit counts as
// arrived only if the player was able to wait for the server's reply, the player accepted the
// commit, and the site that serves the lab answers a request of our own.

import { pageAddress } from "../../ui/shell/address.js";

/** @import { ScormApi } from "./api.js" */
/**
 * What became of a commit. "sent" means that it arrived, "waiting" that its arrival could not be
 * confirmed, and "failed" that the LMS rejected it.
 * @typedef {"sent" | "waiting" | "failed"} Delivery
 */

const RETRY_INTERVAL = 15_000; // ms

/**
 * Some elements accept only the words from a fixed list. This gives `placeholderFor` a valid word
 * for each of them, by the last part of the element's name.
 */
const OTHER_WORDS = new Map([
  ["status", "incomplete"],
  ["result", "unanticipated"],
  ["type", "performance"],
  ["exit", ""],
]);

/**
 * Give a value that differs from the real one, and would do no harm if it stayed on the server.
 *
 * Moodle sends only what has changed since its last commit, even if that commit was lost. To make
 * it send a value again, we have to commit a different value first.
 * @param {string} element
 * @param {string} value
 */
function placeholderFor(element, value) {
  const name = element.slice(element.lastIndexOf(".") + 1);
  if (name === "lesson_status") return value === "incomplete" ? "browsed" : "incomplete";
  if (name === "id") return `${value}_`;
  // Moodle compares scores as numbers, and rounds a grade to two decimal places.
  if (element.includes(".score.")) return Math.abs(Number(value) - 0.001).toFixed(3);
  return OTHER_WORDS.get(name) ?? `${value} `;
}

/** Ask for the lab's own page, to learn whether the site that serves it can be reached. */
function siteAnswers() {
  const signal = AbortSignal.timeout(RETRY_INTERVAL);
  const request = fetch(pageAddress(), {
    method: "HEAD",
    mode: "no-cors",
    cache: "no-store",
    signal,
  });
  return request.then(
    () => true,
    () => false,
  );
}

/** Sets and commits values, finds out whether each commit arrived, and retries a lost one. */
export class Channel {
  #api;
  #report;
  /** The values that are set, but not yet known to have arrived. @type {Map<string, string>} */
  #unconfirmed = new Map();
  /** Whether a commit may have been lost, so that those values have to be sent again. */
  #mustResend = false;
  /**
   * Whether the site answered a trial request at the start. Some sites forbid the lab to fetch its
   * own page. On those sites, the lab relies on `navigator.onLine` instead.
   */
  #mayAskSite = siteAnswers();
  /**
   * Resolves once we have decided whether the latest commit arrived. The next decision waits for
   * this one, so that commits are judged in the order in which they were made.
   */
  #lastJudgement = Promise.resolve();
  #retryTimer = 0;
  #closed = false;

  /**
   * @param {ScormApi} api
   * @param {(delivery: Delivery) => void} report called when the fate of a commit is known
   */
  constructor(api, report) {
    this.#api = api;
    this.#report = report;
    addEventListener("online", () => this.#retry());
    document.addEventListener("visibilitychange", () => this.#retry());
  }

  /**
   * Set an element, and remember its value until a commit is known to have delivered it.
   * @param {string} element its name without "cmi."
   * @param {string} value
   * @returns {boolean} whether the LMS accepted the value
   */
  set(element, value) {
    const isAccepted = this.#api.set(element, value);
    if (isAccepted) this.#unconfirmed.set(element, value);
    return isAccepted;
  }

  /** Send what has been set. The outcome is reported later. */
  commit() {
    const values = new Map(this.#unconfirmed);
    // A player cannot wait for the server's reply while its tab is hidden.
    const canConfirm = navigator.onLine && !document.hidden;
    const isResend = this.#mustResend && canConfirm;
    if (isResend) this.#markAsChanged(values);
    // A beacon (`navigator.sendBeacon`) is a request that gets no reply. Moodle falls back on one
    // when its usual request fails, and then says "true" without knowing what happened.
    const { accepted, usedBeacon } = this.#api.commit();
    const gotReply = canConfirm && !usedBeacon;
    // Some players say "true" without asking their server, so the site has to answer us too. It is
    // not asked after a rejection: Moodle would send the student to that page at their next login.
    const arrived = gotReply && accepted && this.#siteIsReachable();

    this.#lastJudgement = this.#lastJudgement.then(async () => {
      if (gotReply && !accepted) return this.#retryLater("failed");
      if (!(await arrived)) return this.#retryLater("waiting");
      // This commit arrived, but without the values of an earlier commit that did not.
      if (this.#mustResend && !isResend) return this.#retry();
      this.#confirm(values);
    });
  }

  /** Make a last try with any lost values, and end the LMS's session. */
  close() {
    if (this.#mustResend && navigator.onLine) this.#markAsChanged(this.#unconfirmed);
    this.#closed = true;
    this.#api.finish(); // this commits too
  }

  /** Check that the site answers. Where the lab may not ask, assume that it does. */
  async #siteIsReachable() {
    return (await this.#mayAskSite) ? siteAnswers() : true;
  }

  /**
   * Make the LMS treat these values as changed, so that its next commit carries them.
   * @param {Map<string, string>} values
   */
  #markAsChanged(values) {
    for (const [element, value] of values) this.#api.set(element, placeholderFor(element, value));
    this.#api.commit();
    for (const [element, value] of values) this.#api.set(element, value);
  }

  /**
   * Stop tracking values that have arrived, unless they have been changed since.
   * @param {Map<string, string>} values
   */
  #confirm(values) {
    this.#mustResend = false;
    for (const [element, value] of values) {
      if (this.#unconfirmed.get(element) === value) this.#unconfirmed.delete(element);
    }
    // Anything that is left belongs to a later commit, which will report for itself.
    if (!this.#closed && !this.#unconfirmed.size) this.#report("sent");
  }

  /**
   * Report that a commit did not arrive, and plan another try.
   * @param {Delivery} delivery
   */
  #retryLater(delivery) {
    this.#mustResend = true;
    clearTimeout(this.#retryTimer);
    this.#retryTimer = setTimeout(() => this.#retry(), RETRY_INTERVAL);
    if (!this.#closed) this.#report(delivery);
  }

  /**
   * Commit again if an earlier commit may have been lost. A hidden tab waits until it is shown,
   * because it could not learn whether the commit arrived.
   */
  #retry() {
    if (this.#mustResend && !document.hidden && !this.#closed) this.commit();
  }
}
