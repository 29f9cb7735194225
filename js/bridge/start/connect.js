// Start the host that runs Python: in a worker if possible, and otherwise on the main thread.
//
// The host is the object that starts Pyodide (Python compiled for the browser) and answers the
// page's messages. `BOOT` is a global that the build writes into the page's script, and
// `BOOT.worker` is the source code of a worker that runs a host.

import { createHost } from "../host.js";

/** @import { FromHost, ToHost } from "../host.js" */
/**
 * The page's way to talk to one host.
 * @typedef {object} Connection
 * @property {(message: ToHost, transfer?: ArrayBuffer[]) => void} send sends a message to the host.
 *   The buffers in `transfer` are handed over, not copied.
 * @property {() => void} close makes the page ignore any further messages from the host, and stops
 *   the host if it is in a worker
 */

/** A worker that has sent no message after this many milliseconds is assumed to be blocked. */
const WORKER_TIMEOUT = 4000;

// Pyodide needs a module worker, and a page that is opened from a disk can start a module worker
// only from a data: URL. That URL has to be short, so it holds only a one-line script, which
// waits for a message that contains the worker's real code, and then runs that code.
const BOOTSTRAP_URL = "data:text/javascript,onmessage=e=>new Function(e.data)()";

/** Say whether this is an iPad, which usually calls itself a Mac but has a touch screen. */
function isIPad() {
  const isMacWithTouch = navigator.platform === "MacIntel" && navigator.maxTouchPoints > 1;
  return isMacWithTouch || /iPad/.test(navigator.userAgent);
}

/**
 * Start a host in a worker, and wait for its first message, which shows that it runs.
 * @param {(message: FromHost) => void} receive called with each later message
 * @returns {Promise<Worker | null>} null if the worker is blocked. A blocked worker may throw an
 *   exception, report an error, or simply never answer.
 */
function startWorker(receive) {
  return new Promise((resolve) => {
    const worker = new Worker(BOOTSTRAP_URL, { type: "module" });
    const giveUp = () => {
      worker.terminate();
      resolve(null);
    };
    const timer = setTimeout(giveUp, WORKER_TIMEOUT);
    worker.onerror = giveUp;
    worker.onmessage = () => {
      clearTimeout(timer);
      worker.onmessage = (event) => receive(event.data);
      worker.onerror = (event) => receive({ internalError: event.message });
      resolve(worker);
    };
    worker.postMessage(BOOT.worker);
  }).catch(() => null); // `new Worker` threw an exception
}

/**
 * Start a new host, and resolve with the connection to it.
 * @param {(message: FromHost) => void} receive called with each message from the host
 * @returns {Promise<Connection>}
 */
export async function connect(receive) {
  let isOpen = true;
  /**
   * Pass on a message, unless the connection has been closed. A host on the main thread cannot be
   * stopped, so it may go on sending messages after that.
   * @param {FromHost} message
   */
  function receiveWhileOpen(message) {
    if (isOpen) receive(message);
  }

  // Pyodide avoids a crash on iPads by detecting them from their touch screens. A worker cannot see
  // the touch screen, so on an iPad, Pyodide must run on the main thread.
  const worker = isIPad() ? null : await startWorker(receiveWhileOpen);
  return {
    send: worker
      ? (message, transfer = []) => worker.postMessage(message, transfer)
      : createHost(receiveWhileOpen),
    close() {
      isOpen = false;
      worker?.terminate();
    },
  };
}
