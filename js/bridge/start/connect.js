// Start a host for Python, in a worker if that is allowed.

import { host } from "../host.js";

/** @import { FromHost, ToHost } from "../host.js" */
/** @typedef {{ send(message: ToHost, moved?: ArrayBuffer[]): void, close(): void }} Connection */

const PATIENCE = 4000; // ms for a worker to show that it runs

/**
 * A module worker from a small data: URL is the one kind that Pyodide and file:// both accept.
 * @param {(message: FromHost) => void} receive
 * @returns {Promise<Worker | null>} null where workers are blocked
 */
function spawn(receive) {
  // On an iPad, Pyodide's guard against a crash works only on the main thread.
  const touchMac = navigator.platform === "MacIntel" && navigator.maxTouchPoints > 1;
  if (touchMac || /iPad/.test(navigator.userAgent)) return Promise.resolve(null);
  return new Promise((resolve) => {
    const loader = "data:text/javascript,onmessage=e=>new Function(e.data)()";
    const worker = new Worker(loader, { type: "module" });
    const giveUp = () => {
      worker.terminate();
      resolve(null);
    };
    const timer = setTimeout(giveUp, PATIENCE);
    worker.onerror = giveUp;
    worker.onmessage = () => {
      clearTimeout(timer);
      worker.onmessage = (event) => receive(event.data);
      worker.onerror = (event) => receive({ fault: event.message });
      resolve(worker);
    };
    worker.postMessage(BOOT.worker);
  }).catch(() => null);
}

/**
 * @param {(message: FromHost) => void} receive
 * @returns {Promise<Connection>}
 */
export async function connect(receive) {
  let open = true;
  const whileOpen = (/** @type {FromHost} */ message) => open && receive(message);
  const worker = await spawn(whileOpen);
  return {
    send: worker ? (message, moved = []) => worker.postMessage(message, moved) : host(whileOpen),
    close() {
      open = false;
      worker?.terminate();
    },
  };
}
