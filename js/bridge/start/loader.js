// Start Python from its assets as the page sends them, and install packs of modules on demand.
//
// An asset is a file that the page has downloaded: Pyodide's script, the interpreter ("wasm"), the
// standard library, or a pack. A pack is an archive of Python modules.
//
// A snapshot is a copy of Python's memory just after it has started. Restoring a snapshot makes the
// next visit start sooner. The snapshot plan either holds one to restore, or asks for one to be
// taken. This code usually runs in a worker, so "the page" is the main thread.

import { installPack, startPython } from "./python.js";

/** @import { Bytes } from "../bytes.js" */
/** @import { SnapshotPlan } from "./python.js" */
/**
 * The promise of an asset's bytes, with the function that fulfils it.
 * @typedef {{ promise: Promise<Bytes>, resolve: (bytes: Bytes) => void }} Arrival
 */

/** @returns {Arrival} */
function createArrival() {
  /** @type {Arrival["resolve"]} */
  let resolve = () => {};
  /** @type {Promise<Bytes>} */
  const promise = new Promise((fulfil) => {
    resolve = fulfil;
  });
  return { promise, resolve };
}

/** Collects assets in whatever order they come, and provides Python once it has enough of them. */
export class PythonLoader {
  /** The assets that have been sent or awaited, but not both. @type {Map<string, Arrival>} */
  #arrivals = new Map();
  /** @type {Set<string>} */
  #installedPacks = new Set();
  #python;
  /** The page sets this before it sends the first asset. @type {SnapshotPlan} */
  snapshotPlan = { take: false };

  /** @param {(snapshot: Bytes) => void} onSnapshot called with the snapshot, if one is taken */
  constructor(onSnapshot) {
    this.#python = this.#start(onSnapshot);
  }

  /**
   * Start Python as soon as its assets allow.
   * @param {(snapshot: Bytes) => void} onSnapshot
   */
  async #start(onSnapshot) {
    // Pyodide's script can start while the two larger files are still downloading.
    const wasm = this.#takeAsset("wasm");
    const stdlib = this.#takeAsset("stdlib");
    const script = new TextDecoder().decode(await this.#takeAsset("pyodide"));
    const python = await startPython(script, wasm, stdlib, this.snapshotPlan);
    // A snapshot cannot hold numpy's compiled modules, so it comes before any pack is installed.
    if (this.snapshotPlan.take) onSnapshot(/** @type {Bytes} */ (python.makeMemorySnapshot()));
    this.snapshotPlan = { take: false }; // so that a restored snapshot's memory can be freed
    return python;
  }

  /**
   * Accept an asset from the page.
   * @param {string} name
   * @param {Bytes} bytes
   */
  receiveAsset(name, bytes) {
    this.#arrivalOf(name).resolve(bytes);
  }

  /**
   * Resolve with Python once it has started, and these packs have arrived and been installed.
   * Calls must not overlap. The page ensures that, by sending one request at a time.
   * @param {string[]} packNames
   */
  async pythonWith(packNames) {
    const newNames = packNames.filter((name) => !this.#installedPacks.has(name));
    const arriving = newNames.map((name) => this.#takeAsset(name));
    const [python, ...newPacks] = await Promise.all([this.#python, ...arriving]);
    for (const pack of newPacks) installPack(python, pack);
    // Python caches the contents of each folder that it has imported from, and would miss new files.
    // `importlib.invalidate_caches` would work, but it needs a module that our build leaves out.
    const hasImportedBefore = this.#installedPacks.size > 0;
    if (hasImportedBefore && newPacks.length) {
      python.runPython("__import__('sys').path_importer_cache.clear()");
    }
    for (const name of newNames) this.#installedPacks.add(name);
    return python;
  }

  /**
   * Return an asset's entry. Whichever comes first, the asset or the need for it, creates the entry.
   * @param {string} name
   */
  #arrivalOf(name) {
    const arrival = this.#arrivals.get(name) ?? createArrival();
    this.#arrivals.set(name, arrival);
    return arrival;
  }

  /**
   * Wait for an asset, and then forget it, so that its memory can be freed after use.
   * @param {string} name
   */
  #takeAsset(name) {
    return this.#arrivalOf(name).promise.finally(() => this.#arrivals.delete(name));
  }
}
