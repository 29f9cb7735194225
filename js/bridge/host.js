// Runs Python and answers one request at a time, in a worker or on the main thread.

import { install, start } from "./start/python.js";

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {{ asset: string, bytes: Bytes } | { request: string, packs: string[] } | { hurry: true }} ToHost */
/** @typedef {{ reply: Bytes | null } | { alive: true } | { fault: string }} FromHost */

// A request that has run this long gives way to a newer one. Quicker ones finish, so that the
// plots keep moving while a slider is dragged.
const SLOW = 150; // ms

/**
 * @param {(message: FromHost) => void} post
 * @returns {(message: ToHost) => void}
 */
export function host(post) {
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
  /** @type {{ begin(request: string): void, step(): import("pyodide/ffi").PyProxy | undefined }} */
  let bridge;
  let hurried = false;

  /**
   * @param {string} request
   * @param {string[]} packs
   */
  async function answer(request, packs) {
    hurried = false;
    const wanted = packs.filter((name) => !installed.has(name));
    const [python, ...unpacked] = await Promise.all([started, ...wanted.map(take)]);
    for (const pack of unpacked) install(python, pack);
    for (const name of wanted) installed.add(name);
    if (!bridge) {
      const { begin, step } = python.pyimport("dipolelab.page.bridge").Bridge();
      bridge = { begin: begin.copy(), step: step.copy() }; // kept, so that a call makes no new proxy
    } else if (wanted.length) python.runPython("__import__('importlib').invalidate_caches()");

    bridge.begin(request);
    const began = performance.now();
    for (;;) {
      const proxy = bridge.step();
      if (proxy) {
        const reply = proxy.toJs();
        proxy.destroy();
        return reply;
      }
      if (performance.now() - began > SLOW) {
        post({ alive: true });
        await new Promise((resume) => setTimeout(resume));
        if (hurried && JSON.parse(request).op === "update") return null;
      }
    }
  }

  return (message) => {
    if ("asset" in message) arrival(message.asset).resolve(message.bytes);
    else if ("hurry" in message) hurried = true;
    else {
      answer(message.request, message.packs).then(
        (reply) => post({ reply }),
        (error) => post({ fault: `${error}`.trim().split("\n").pop() ?? "" }),
      );
    }
  };
}
