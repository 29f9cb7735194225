// Start Python as its assets arrive, and give it further packs of modules when they are needed.

import { install, start } from "./python.js";

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

export function loader() {
  /** @type {Map<string, PromiseWithResolvers<Bytes>>} */
  const arrivals = new Map();
  /** @param {string} name */
  const arrival = (name) => {
    const slot = arrivals.get(name) ?? /** @type {PromiseWithResolvers<Bytes>} */ ({});
    slot.promise ??= new Promise((resolve) => {
      slot.resolve = resolve;
    });
    arrivals.set(name, slot);
    return slot;
  };
  /** @param {string} name */
  const take = (name) => arrival(name).promise.finally(() => arrivals.delete(name));

  const [wasm, stdlib] = [take("wasm"), take("stdlib")];
  const started = take("pyodide").then((code) =>
    start(new TextDecoder().decode(code), wasm, stdlib),
  );
  const installed = new Set();

  return {
    /** @type {(name: string, bytes: Bytes) => void} */
    deliver: (name, bytes) => arrival(name).resolve(bytes),

    /** @param {string[]} packs */
    async python(packs) {
      const wanted = packs.filter((name) => !installed.has(name));
      const [python, ...unpacked] = await Promise.all([started, ...wanted.map(take)]);
      for (const pack of unpacked) install(python, pack);
      if (installed.size && wanted.length)
        python.runPython("__import__('importlib').invalidate_caches()");
      for (const name of wanted) installed.add(name);
      return python;
    },
  };
}
