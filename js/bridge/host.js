// The host starts Python, and answers one request at a time from the page's `Engine`. It runs in a
// worker, or on the main thread where a worker cannot be used.
//
// An update is the request that redraws the lab after a change. Python works on it in steps, and
// sends its curves, the lines of the polar plots, ahead of the full reply.

import { PythonLoader } from "./start/loader.js";

/** @import { PyodideAPI } from "pyodide" */
/** @import { PyProxy } from "pyodide/ffi" */
/** @import { Bytes } from "./bytes.js" */
/** @import { SnapshotPlan } from "./start/python.js" */
/**
 * A message from the page is one of these:
 * - `snapshotPlan`: whether to start Python from a copy of its memory, or to make such a copy;
 * - `asset`: one of the files from which Python is started;
 * - `request`: JSON for Python, with the names of the packs (archives of modules) that it needs;
 * - `supersede`: a newer update is waiting.
 * @typedef {{ snapshotPlan: SnapshotPlan }
 *   | { asset: string, bytes: Bytes }
 *   | { request: string, packs: string[] }
 *   | { supersede: true }} ToHost
 */
/**
 * A message to the page is one of these:
 * - `reply`: Python's encoded reply, or null if the request was abandoned for a newer one;
 * - `curves`: an update's curves, ahead of its reply;
 * - `snapshot`: the copy of Python's memory that the plan asked for;
 * - `alive`: the host is running, though it has no reply yet, so the page need not restart it;
 * - `internalError`: an unexpected exception has ended the request.
 * @typedef {{ reply: Bytes | null }
 *   | { curves: Bytes }
 *   | { snapshot: Bytes }
 *   | { alive: true }
 *   | { internalError: string }} FromHost
 */
/**
 * The methods of Python's `Bridge`, in page/bridge.py.
 * @typedef {object} Bridge
 * @property {(request: string) => void} begin starts on a request
 * @property {() => PyProxy | undefined} step works a little, and may return curves or the reply
 * @property {() => boolean} finished says whether the last step returned the reply
 */

// An update that has run for this long gives way to a newer one. Quicker ones finish, so that the
// plots keep moving while a slider is dragged.
const SLOW_REQUEST = 150; // ms

/**
 * Create Python's `Bridge`. Its methods are looked up once, as each look-up would create a proxy.
 * @param {PyodideAPI} python
 * @returns {Bridge}
 */
function createBridge(python) {
  // What is imported lives for ever, so Python's garbage collector is told never to scan it.
  // Scanning would slow the start, and later make the page drop a frame every so often.
  const gc = python.pyimport("gc");
  gc.disable();
  const { begin, step, finished } = python.pyimport("dipolelab.page.bridge").Bridge();
  gc.freeze();
  gc.enable();
  // A copy of a method's proxy stays valid after the proxy of its object has been collected.
  return { begin: begin.copy(), step: step.copy(), finished: finished.copy() };
}

/**
 * Run one step of a request, and copy any bytes that it returns out of Python's memory.
 * @param {Bridge} bridge
 * @returns {Bytes | undefined}
 */
function runStep(bridge) {
  const proxy = bridge.step();
  const bytes = proxy?.toJs();
  proxy?.destroy();
  return bytes;
}

/**
 * Describe an exception in one line. The last line of a Python traceback says what went wrong.
 * @param {unknown} error
 */
function lastLineOf(error) {
  return `${error}`.trim().split("\n").pop() ?? "";
}

/**
 * Create a host, and return the function through which it receives the page's messages.
 * @param {(message: FromHost) => void} post sends a message to the page
 * @returns {(message: ToHost) => void}
 */
export function createHost(post) {
  const loader = new PythonLoader((snapshot) => post({ snapshot }));
  /** @type {Bridge | undefined} */
  let bridge;
  let isSuperseded = false;

  /**
   * Step Python through a request. Resolve with the reply, or with null if it was abandoned.
   * @param {string} request
   * @param {string[]} packs
   */
  async function answer(request, packs) {
    isSuperseded = false;
    const python = await loader.pythonWith(packs);
    bridge ??= createBridge(python);

    bridge.begin(request);
    const startTime = performance.now();
    while (true) {
      const bytes = runStep(bridge);
      if (bytes && bridge.finished()) return bytes;
      if (bytes) post({ curves: bytes });
      if (performance.now() - startTime > SLOW_REQUEST) {
        post({ alive: true });
        // A `supersede` message can be received only while this function pauses.
        await new Promise((resume) => setTimeout(resume));
        // Only an update can be abandoned, because the newer update makes its reply unnecessary.
        if (isSuperseded && JSON.parse(request).op === "update") return null;
      }
    }
  }

  return function receive(message) {
    if ("snapshotPlan" in message) {
      loader.snapshotPlan = message.snapshotPlan;
    } else if ("asset" in message) {
      loader.receiveAsset(message.asset, message.bytes);
    } else if ("supersede" in message) {
      isSuperseded = true;
    } else {
      answer(message.request, message.packs).then(
        (reply) => post({ reply }),
        (error) => post({ internalError: lastLineOf(error) }),
      );
    }
  };
}
