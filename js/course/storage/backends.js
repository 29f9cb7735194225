// Gives one interface to the two back ends in which a browser can keep a student's progress through
// the lessons: IndexedDB and localStorage. Each holds texts by key.
//
// Other tabs share this storage, and may write to it at any time. So a write says which text it
// expects to replace, and does nothing if another tab has changed that text.

import { createStore, entries, update } from "idb-keyval";

/**
 * @typedef {object} Backend
 * @property {() => Promise<[string, string][]>} readAll gives every key with its text
 * @property {(key: string, expected: string, text: string) => Promise<string>} replace
 *   writes `text` only if the key still holds `expected`, and gives what it holds afterwards.
 *   A missing key counts as holding "". This is the only way to write, so nothing that has not been
 *   read can be written over.
 */

/**
 * Create the back end that keeps texts in IndexedDB.
 * @returns {Backend}
 */
function indexedDbBackend() {
  let store = createStore("dipolelab", "progress");

  /**
   * Prepare a new connection to the database after a failure, and throw the error again. WebKit
   * often loses its connection.
   * @param {unknown} error
   * @returns {never}
   */
  function reconnect(error) {
    store = createStore("dipolelab", "progress");
    throw error;
  }

  return {
    async readAll() {
      const all = await entries(store).catch(reconnect);
      return all.map(([key, text]) => [`${key}`, `${text}`]);
    },
    async replace(key, expected, text) {
      let result = text;
      /**
       * Choose what to store, given what the key holds. This runs inside one transaction, so no
       * other tab can write between the read and the write.
       */
      const choose = (held = "") => {
        result = `${held}` === expected ? text : `${held}`;
        return result;
      };
      await update(key, choose, store).catch(reconnect);
      return result;
    },
  };
}

/**
 * Create the back end that keeps texts in localStorage.
 * @returns {Backend}
 */
function localStorageBackend() {
  return {
    readAll: async () => Object.entries(localStorage),
    async replace(key, expected, text) {
      const held = localStorage.getItem(key) ?? "";
      if (held !== expected) return held;
      localStorage.setItem(key, text);
      return text;
    },
  };
}

/**
 * Say whether the browser lets this page use a kind of storage.
 * @param {"indexedDB" | "localStorage"} name
 */
function isAllowed(name) {
  try {
    return Boolean(window[name]);
  } catch {
    return false; // a sandboxed frame throws when it is merely named
  }
}

/**
 * Give the back ends that this page may use, by name. Progress is written to both: Moodle empties
 * localStorage at every login, and IndexedDB can fail or stall.
 */
export function availableBackends() {
  /** @type {Map<string, Backend>} */
  const backends = new Map();
  if (isAllowed("indexedDB")) backends.set("indexedDB", indexedDbBackend());
  if (isAllowed("localStorage")) backends.set("localStorage", localStorageBackend());
  return backends;
}
