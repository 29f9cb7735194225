// Runs Python and answers one request at a time, in a worker or on the main thread.

import { loader } from "./start/loader.js";

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {{ asset: string, bytes: Bytes } | { request: string, packs: string[] } | { supersede: true }} ToHost */
/** @typedef {{ reply: Bytes | null } | { curves: Bytes } | { alive: true } | { fault: string }} FromHost */

// A request that has run this long gives way to a newer one. Quicker ones finish, so that the
// plots keep moving while a slider is dragged.
const SLOW = 150; // ms

/**
 * @param {(message: FromHost) => void} post
 * @returns {(message: ToHost) => void}
 */
export function host(post) {
  const assets = loader();
  /** @type {{ begin(request: string): void, finished(): boolean, step(): import("pyodide/ffi").PyProxy | undefined }} */
  let bridge;
  let superseded = false;

  /**
   * @param {string} request
   * @param {string[]} packs
   */
  async function answer(request, packs) {
    superseded = false;
    const python = await assets.python(packs);
    if (!bridge) {
      const { begin, step, finished } = python.pyimport("dipolelab.page.bridge").Bridge();
      // They are kept, so that a call makes no proxy.
      bridge = { begin: begin.copy(), step: step.copy(), finished: finished.copy() };
    }

    bridge.begin(request);
    const began = performance.now();
    for (;;) {
      const proxy = bridge.step();
      if (proxy) {
        const bytes = proxy.toJs();
        proxy.destroy();
        if (bridge.finished()) return bytes;
        post({ curves: bytes });
      }
      if (performance.now() - began > SLOW) {
        post({ alive: true });
        await new Promise((resume) => setTimeout(resume));
        if (superseded && JSON.parse(request).op === "update") return null;
      }
    }
  }

  return (message) => {
    if ("asset" in message) assets.deliver(message.asset, message.bytes);
    else if ("supersede" in message) superseded = true;
    else {
      answer(message.request, message.packs).then(
        (reply) => post({ reply }),
        (error) => post({ fault: `${error}`.trim().split("\n").pop() ?? "" }),
      );
    }
  };
}
