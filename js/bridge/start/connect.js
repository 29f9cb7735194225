// Start the host that runs Python: in a worker if possible, and otherwise on the main thread.
//
// The host is the object that starts Python and answers the page's messages. `BOOT` is a global
// that the build writes into the page.

import { createHost } from "../host.js";

/** @import { FromHost, ToHost } from "../host.js" */
/**
 * @typedef {object} Connection
 * @property {(message: ToHost, transfer?: ArrayBuffer[]) => void} send sends a message to the host.
 *   The buffers in `transfer` are handed over, not copied.
 * @property {() => void} close stops the host, and ignores any further messages from it
 */

const WORKER_TIMEOUT = 4000; // ms for a worker to show that it runs

// A module worker from a small data: URL is the one kind that Pyodide and file:// both accept. So
// this is all of the worker's script, and it runs the real code when that arrives as a message.
const BOOTSTRAP_URL = "data:text/javascript,onmessage=e=>new Function(e.data)()";

/** Say whether this is an iPad, which usually calls itself a Mac but has a touch screen. */
function isIPad() {
  const isMacWithTouch = navigator.platform === "MacIntel" && navigator.maxTouchPoints > 1;
  return isMacWithTouch || /iPad/.test(navigator.userAgent);
}

/**
 * Start a host in a worker, and wait for its first message, which shows that it runs.
 * @param {(message: FromHost) => void} receive called with each later message
 * @returns {Promise<Worker | null>} null if workers are blocked, whether by an error or in silence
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
    worker.postMessage(BOOT.worker); // the bundled code of worker.js
  }).catch(() => null);
}

/**
 * Start a new host, and resolve with the connection to it.
 * @param {(message: FromHost) => void} receive called with each message from the host
 * @returns {Promise<Connection>}
 */
export async function connect(receive) {
  // A host on the main thread cannot be stopped, so closing can only ignore its messages.
  let isOpen = true;
  /** @param {FromHost} message */
  function receiveWhileOpen(message) {
    if (isOpen) receive(message);
  }

  // On an iPad, Pyodide's guard against a crash works only on the main thread.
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
