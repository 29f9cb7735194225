// A mirror remembers what one storage back end is known to hold. The page reads the mirror, and so
// never has to wait long for a back end that is slow, stalled or failing.
//
// A back end is IndexedDB or localStorage. It holds the student's progress, as texts by key.

/** @import { Backend } from "./backends.js" */

const TIMEOUT = 500; // ms to wait for a back end that has been answering

/** A copy in memory of our keys in one back end, which is brought up to date by each operation. */
export class StorageMirror {
  /** The texts that were last seen there, by key. @type {Map<string, string>} */
  texts = new Map();
  hasBeenRead = false;
  #backend;
  #isOurKey;
  #changed;
  /** How many operations have timed out, and are still unanswered. */
  #overdue = 0;

  /**
   * @param {Backend} backend
   * @param {(key: string) => boolean} isOurKey
   * @param {() => void} changed called if the back end turns out to hold something unexpected
   */
  constructor(backend, isOurKey, changed) {
    this.#backend = backend;
    this.#isOurKey = isOurKey;
    this.#changed = changed;
  }

  /** Read the back end again. If that fails or takes long, the texts stay as they were. */
  refresh() {
    return this.#waitBriefly(async (isLate) => {
      const before = this.#summary();
      const entries = await this.#backend.readAll();
      this.texts = new Map(entries.filter(([key]) => this.#isOurKey(key)).sort());
      this.hasBeenRead = true;
      if (isLate() && this.#summary() !== before) this.#changed();
    });
  }

  /**
   * Write a text, unless the key no longer holds what the text was made from.
   * @param {string} key
   * @param {string} expected
   * @param {string} text
   */
  replace(key, expected, text) {
    return this.#waitBriefly(async (isLate) => {
      const held = await this.#backend.replace(key, expected, text);
      this.texts.set(key, held);
      if (held !== text || isLate()) this.#changed();
    });
  }

  /** Describe all that is known as one text, so that two states can be compared. */
  #summary() {
    return JSON.stringify([this.hasBeenRead, ...this.texts]);
  }

  /**
   * Start an operation, and wait a moment for it. While another is overdue, do not wait at all.
   * A failure is ignored, because it leaves `texts` as it was, and the caller judges by those.
   * @param {(isLate: () => boolean) => Promise<void>} operation
   */
  async #waitBriefly(operation) {
    let isLate = false;
    const finished = operation(() => isLate).then(
      () => true,
      () => true,
    );
    let timer = 0;
    const timeout = new Promise((resolve) => {
      timer = setTimeout(resolve, this.#overdue ? 0 : TIMEOUT, false);
    });
    isLate = !(await Promise.race([finished, timeout]));
    clearTimeout(timer);
    if (!isLate) return;
    this.#overdue += 1;
    finished.then(() => {
      this.#overdue -= 1;
    });
  }
}
