// The browser's copies of the progress. Python reads and merges them. What it cannot read is never
// written over.
//
// They live in IndexedDB, since Moodle clears localStorage at every login. Release 1.0 used
// localStorage, which is therefore still read, and is written where IndexedDB is blocked.

import { createStore, get, keys, set } from "idb-keyval";

const KEY = "dipolelab.progress";
const PATIENCE = 5000; // ms: Safari can leave IndexedDB unanswered for ever

/**
 * @typedef {object} Shelf
 * @property {() => Promise<IDBValidKey[]> | string[]} keys
 * @property {(key: string) => Promise<string | undefined> | string | null} read
 * @property {(key: string, text: string) => Promise<void> | void} write
 */

const database = createStore("dipolelab", "progress");

/** @type {Record<string, Shelf>} */
const SHELVES = {
  database: {
    keys: () => keys(database),
    read: (key) => get(key, database),
    write: (key, text) => set(key, text, database),
  },
  local: {
    keys: () => Object.keys(localStorage),
    read: (key) => localStorage.getItem(key),
    write: (key, text) => localStorage.setItem(key, text),
  },
};

/**
 * Whether a use of storage worked. It may be blocked, full or stuck.
 * @param {() => unknown} use
 */
function works(use) {
  const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE, false));
  return Promise.race([(async () => use())().then(() => true), timeout]).catch(() => false);
}

export class Store {
  /** The latest progress, in case nothing can be stored. */
  #memory = "";
  /** @type {Record<string, string>} */
  #held = {};

  /**
   * Students share computers, so in an LMS each has their own copies, one for each attempt.
   * @param {string} [student]
   * @param {boolean} [lasting] false keeps nothing, as in a preview
   */
  constructor(student, lasting = true) {
    this.inLms = student !== undefined;
    this.key = student === undefined ? KEY : `${KEY}.student.${encodeURIComponent(student)}`;
    this.shelves = lasting ? Object.entries(SHELVES) : [];
  }

  /** Every copy, by its place. They are read afresh, as another tab may have added to them. */
  async copies() {
    /** @type {Record<string, string>} */
    const held = {};
    for (const [name, shelf] of this.shelves) {
      await works(async () => {
        const own = (await shelf.keys())
          .map(String)
          .filter((key) => key.split(":")[0] === this.key);
        for (const key of own.sort()) held[`${name} ${key}`] = `${await shelf.read(key)}`;
      });
    }
    this.#held = held;
    return Object.fromEntries(
      Object.entries({ ...held, memory: this.#memory }).filter(([, text]) => text),
    );
  }

  /**
   * @param {{ progress: string, seed: number, unreadable: string[] }} study
   * @returns {Promise<boolean>} whether it will outlast the page
   */
  async keep({ progress, seed, unreadable }) {
    this.#memory = progress;
    const own = this.inLms ? `${this.key}:${seed}` : this.key;
    for (const [name, shelf] of this.shelves) {
      const key = [own, `${own}:spare`].find((key) => !unreadable.includes(`${name} ${key}`));
      if (!key) continue;
      if (this.#held[`${name} ${key}`] === progress) return true;
      if (await works(() => shelf.write(key, progress))) return true;
    }
    return false;
  }

  /** Empty every copy, so that the next student at this computer starts afresh. */
  async clear() {
    this.#memory = "";
    for (const place of Object.keys(this.#held)) {
      const [name, key] = place.split(" ");
      await works(() => SHELVES[name].write(key, ""));
    }
  }
}
