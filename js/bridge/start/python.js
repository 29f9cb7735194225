// Start Pyodide from bytes in memory. It would normally fetch its own files, but a page that is
// opened from file:// may not fetch anything.
//
// A pack is the build's archive of Python modules, each with its path.

import { filesInPack } from "../bytes.js";

/** @import { PyodideAPI } from "pyodide" */
/** @import { Bytes } from "../bytes.js" */
/**
 * A snapshot is a copy of Python's memory just after it has started. Restoring one is quicker than
 * starting again.
 * @typedef {object} SnapshotPlan
 * @property {Bytes} [restore] a snapshot from an earlier visit
 * @property {boolean} take whether to take one, for the next visit
 */

// Pyodide wraps each of 700 JavaScript functions in a tiny WebAssembly module, called a wrapper.
const LONGEST_WRAPPER = 64; // bytes
/** The wrappers that have been compiled, by their bytes. @type {Map<string, WebAssembly.Module>} */
const wrappers = new Map();

/**
 * Write a pack of modules into Python's file system, so that they can be imported.
 * @param {PyodideAPI} python
 * @param {Bytes} pack
 */
export function installPack(python, pack) {
  const createdFolders = new Set();
  for (const [path, content] of filesInPack(pack)) {
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (!createdFolders.has(folder)) python.FS.mkdirTree(folder);
    createdFolders.add(folder);
    // With `canOwn`, the file system uses the pack's memory instead of making a copy.
    python.FS.writeFile(path, content, /** @type {object} */ ({ canOwn: true }));
  }
}

/**
 * Make a stand-in for `fetch`. It answers with the standard library, which is the only zip that
 * Pyodide asks for, and with an empty response to anything else.
 * @param {Promise<Bytes>} stdlib
 */
function fetchFromMemory(stdlib) {
  return async (/** @type {URL} */ url) => {
    const isStandardLibrary = `${url}`.endsWith(".zip");
    return new Response(isStandardLibrary ? await stdlib : null);
  };
}

/**
 * Compile a WebAssembly module. Only a few dozen of the wrappers differ from each other, so
 * identical wrappers are compiled once and reused.
 * @param {Bytes} bytes
 */
function compileOnce(bytes) {
  const isWrapper = bytes.length <= LONGEST_WRAPPER;
  if (!isWrapper) return new WebAssembly.Module(bytes);
  const key = bytes.join();
  const module = wrappers.get(key) ?? new WebAssembly.Module(bytes);
  wrappers.set(key, module);
  return module;
}

/**
 * Make a stand-in for `WebAssembly`, which compiles the given bytes in place of a download.
 * @param {Promise<Bytes>} wasm
 * @param {(error: unknown) => void} onFailure is needed because Pyodide would swallow a failed
 *   compilation, and then wait for ever
 */
function webAssemblyFromMemory(wasm, onFailure) {
  const standIn = Object.create(WebAssembly);
  /** @type {(response: unknown, imports: WebAssembly.Imports) => Promise<unknown>} */
  standIn.instantiateStreaming = (_response, imports) => {
    const instance = wasm.then((bytes) => WebAssembly.instantiate(bytes, imports));
    instance.catch(onFailure);
    return instance;
  };
  standIn.Module = new Proxy(WebAssembly.Module, { construct: (_, [bytes]) => compileOnce(bytes) });
  return standIn;
}

/**
 * Start Python, and resolve with Pyodide's interface to it.
 * @param {string} script Pyodide's JavaScript, bundled so that it defines the variable `pyodide`
 * @param {Promise<Bytes>} wasm the interpreter
 * @param {Promise<Bytes>} stdlib the standard library, as a zip
 * @param {SnapshotPlan} snapshotPlan
 * @returns {Promise<PyodideAPI>}
 */
export function startPython(script, wasm, stdlib, snapshotPlan) {
  return new Promise((resolve, reject) => {
    // Inside Pyodide's script, these parameters shadow the globals. Other code sees the real ones.
    const runScript = new Function("fetch", "WebAssembly", `${script};return pyodide`);
    const pyodide = runScript(fetchFromMemory(stdlib), webAssemblyFromMemory(wasm, reject));
    const { loadPyodide, createPyodideModule, info } = pyodide;
    loadPyodide({
      createPyodideModule,
      indexURL: "file:///pyodide/", // Pyodide needs an address, though nothing is loaded from it
      lockFileContents: { info, packages: {} }, // `info` names the version and the platform
      env: { PYTHONDONTWRITEBYTECODE: "1" },
      // These two options are experimental, which is why their names start with an underscore.
      _loadSnapshot: snapshotPlan.restore,
      _makeSnapshot: snapshotPlan.take,
    }).then(resolve, reject);
  });
}
