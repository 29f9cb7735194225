// Stores the browser's copies of one student's progress. Only Python interprets and merges them.
//
// A copy is the progress as one text, under one key in one back end (IndexedDB or localStorage).
// Both back ends are used, because either can lose the progress. A mirror remembers what a back end
// holds, so that the page never has to wait long for a slow one.
//
// An LMS (learning management system) is a course site, such as Moodle. There, a student may have
// several attempts, each of which is one graded run through the course. Each attempt has its own
// seed: the random number that chooses the numbers in the exercises.

import { availableBackends } from "./backends.js";
import { StorageMirror } from "./mirror.js";

/** @import { Study } from "../../bridge/python.d.ts" */

const KEY = "dipolelab.progress";

/**
 * Name a copy by its back end and its key.
 * @type {(backend: string, key: string) => string}
 */
const copyName = (backend, key) => `${backend} ${key}`;

/** Reads and writes the progress in every back end that the browser allows. */
export class ProgressStore {
  /** @type {Map<string, StorageMirror>} */
  #mirrors = new Map();
  #key;
  #isInLms;

  /**
   * @param {() => void} changed called when there are newer copies than the last `read` gave
   * @param {string} [studentId] in an LMS, where students share computers, each has their own keys
   */
  constructor(changed, studentId) {
    this.#isInLms = studentId !== undefined;
    this.#key = studentId === undefined ? KEY : `${KEY}.student.${encodeURIComponent(studentId)}`;
    // This student's keys may have a suffix after a colon, which `save` adds.
    const isOurKey = (/** @type {string} */ key) => key.split(":")[0] === this.#key;
    for (const [name, backend] of availableBackends()) {
      this.#mirrors.set(name, new StorageMirror(backend, isOurKey, changed));
    }
  }

  /** Whether some back end has not yet been read. It may hold work that the page does not show. */
  get isPartlyUnread() {
    return [...this.#mirrors.values()].some((mirror) => !mirror.hasBeenRead);
  }

  /** Give every copy, by its name. They are read afresh, since another tab may have saved. */
  async read() {
    await Promise.all([...this.#mirrors.values()].map((mirror) => mirror.refresh()));
    /** @type {Record<string, string>} */
    const copies = {};
    for (const [name, mirror] of this.#mirrors) {
      for (const [key, text] of mirror.texts) {
        if (text) copies[copyName(name, key)] = text;
      }
    }
    return copies;
  }

  /**
   * Write the merged progress in place of the copies that it was merged from.
   * A copy that another tab has changed since it was read is not overwritten. `changed` is then
   * called, so that the copies can be merged again.
   * @param {Study} study Python's reply: the merged progress, and the names of unreadable copies
   * @param {Record<string, string>} mergedFrom what `read` gave
   * @returns {Promise<boolean>} whether the progress will still be there at the next visit
   */
  async save({ progress, seed, unreadable }, mergedFrom) {
    // In an LMS each attempt has a key of its own, and is told from the others by its seed.
    const ownKey = this.#isInLms ? `${this.#key}:${seed}` : this.#key;
    const saving = [...this.#mirrors].map(async ([name, mirror]) => {
      // A copy that Python could not read may come from a newer release, and is left alone.
      // The progress then goes under a second key.
      const isWritable = (/** @type {string} */ key) => !unreadable.includes(copyName(name, key));
      const key = [ownKey, `${ownKey}:spare`].find(isWritable);
      if (!key) return false;
      const expected = mergedFrom[copyName(name, key)] ?? "";
      if (expected !== progress) await mirror.replace(key, expected, progress);
      // Moodle empties localStorage at every login, so in an LMS that copy does not count as safe.
      const isEmptiedAtLogin = this.#isInLms && name === "localStorage";
      return mirror.texts.get(key) === progress && !isEmptiedAtLogin;
    });
    return (await Promise.all(saving)).includes(true);
  }
}
