// A mirror remembers what one storage back end is known to hold. The page reads the mirror, and so
// never has to wait long for a back end that is slow, stalled or failing.
//
// A back end is IndexedDB or localStorage. It holds the student's progress, as texts by key. Other
// tabs of the browser share it, and may write to it at any time.
//
// A read or a write is *late* if its caller has stopped waiting for it. A late operation still runs
// to its end and updates the mirror. The callback `changed` then tells the page to look again.

/** @import { Backend } from "./backends.js" */

const TIMEOUT = 500; // ms to wait for a back end that has been answering

/** A copy in memory of our keys in one back end, which is brought up to date by each operation. */
export class StorageMirror {
  /** The texts that were last seen there, by key. @type {Map<string, string>} */
  texts = new Map();
  /** Whether a read has ever succeeded. Until then, the back end may hold more than `texts`. */
  hasBeenRead = false;
  #backend;
  #isOurKey;
  #changed;
  /** How many operations have timed out, and are still unanswered. */
  #overdue = 0;

  /**
   * @param {Backend} backend
   * @param {(key: string) => boolean} isOurKey picks out the keys of this student's progress
   * @param {() => void} changed called when the page should read the progress again: a late read
   *   has found something new, a write was late, or a write has found another tab's text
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
   * Write `text` under a key, but only if the key still holds `expected`. This keeps one tab from
   * overwriting progress that another tab has just saved. Afterwards, look in `texts` to see what
   * the key holds.
   * @param {string} key
   * @param {string} expected the text that was last read from the key, or "" if there was none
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
   * Start an operation, and wait for it for at most `TIMEOUT`. While an earlier operation is
   * overdue, the back end is probably stalled, so do not wait at all.
   *
   * A failure is ignored. It leaves `texts` unchanged, and callers look there for the result.
   * @param {(isLate: () => boolean) => Promise<void>} operation it is given a function that says
   *   whether the wait has already ended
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
