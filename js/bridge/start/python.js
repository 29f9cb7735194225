// Start Pyodide from bytes in memory.

import { files } from "../bytes.js";

/** @typedef {import("pyodide").PyodideAPI} Pyodide */
/** @typedef {Promise<Uint8Array<ArrayBuffer>>} Bytes */

/**
 * @param {Pyodide} python
 * @param {Uint8Array<ArrayBuffer>} pack
 */
export function install(python, pack) {
  const folders = new Set();
  for (const [path, data] of files(pack)) {
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (!folders.has(folder)) python.FS.mkdirTree(folder);
    folders.add(folder);
    python.FS.writeFile(path, data, /** @type {object} */ ({ canOwn: true }));
  }
}

/**
 * @param {string} source Pyodide's two modules, bundled as one script
 * @param {Bytes} wasm
 * @param {Bytes} stdlib
 * @returns {Promise<Pyodide>}
 */
export function start(source, wasm, stdlib) {
  return new Promise((resolve, reject) => {
    // Pyodide is given its own `fetch`, which reaches only the standard library, and its own
    // `WebAssembly`, since it would swallow a failed compilation and then wait for ever.
    const fetch = async (/** @type {URL} */ url) =>
      new Response(`${url}`.endsWith(".zip") ? await stdlib : null);
    const assembly = Object.create(WebAssembly);
    assembly.instantiateStreaming = (
      /** @type {unknown} */ _,
      /** @type {WebAssembly.Imports} */ imports,
    ) => {
      const instance = wasm.then((bytes) => WebAssembly.instantiate(bytes, imports));
      instance.catch(reject);
      return instance;
    };
    const run = new Function("fetch", "WebAssembly", `${source};return pyodide`);
    const { loadPyodide, createPyodideModule, info } = run(fetch, assembly);
    loadPyodide({
      createPyodideModule,
      indexURL: "file:///pyodide/",
      lockFileContents: { info, packages: {} },
      env: { PYTHONDONTWRITEBYTECODE: "1" },
    }).then(resolve, reject);
  });
}
