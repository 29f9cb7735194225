// The page's end of Python: starts a host, feeds it its assets, and notices when it dies.

import { asset, forget, MissingAsset } from "../assets.js";
import { decode, gunzip } from "./bytes.js";
import { host } from "./host.js";

/** @import { FromHost, ToHost } from "../types.d.ts" */
/**
 * @typedef {object} Connection
 * @property {(message: ToHost, moved?: ArrayBuffer[]) => void} send
 * @property {() => void} close
 * @property {Set<string>} sent the assets that this host has had
 */

const RUNTIME = ["pyodide", "wasm", "stdlib"];
const PACKS = ["numpy", "lab"];
// Milliseconds of silence after which a host is taken for dead.
const PATIENCE = { worker: 4000, update: 10_000, other: 60_000 };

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
    const timer = setTimeout(giveUp, PATIENCE.worker);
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
 * @param {string} name
 * @param {string} text
 */
async function unpack(name, text) {
  try {
    return await gunzip(text);
  } catch (error) {
    if (typeof DecompressionStream === "undefined") throw error; // the browser is too old
    forget(name);
    throw new MissingAsset(BOOT.assets[name]);
  }
}

export class Engine {
  /** @type {Connection | undefined} */
  #connection;
  /** @type {((message: FromHost) => void) | undefined} */
  #listener;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  /** Whether the present host has answered yet. */
  running = false;

  /** @param {(fraction: number) => void} [progress] called as the start-up goes on */
  constructor(progress = () => {}) {
    this.progress = progress;
  }

  /**
   * Ask Python. If this rejects, the next call starts a new Python.
   * @param {object} request
   * @param {string[]} [packs] packs of Python modules that the request needs
   * @returns {Promise<unknown>} null if it gave way after `hurry`
   */
  call(request, packs = []) {
    const answer = this.#queue.then(() => this.#exchange(request, [...PACKS, ...packs]));
    this.#queue = answer.catch(() => this.#drop());
    return answer;
  }

  /** Say that the request in hand is stale. */
  hurry() {
    this.#connection?.send({ hurry: true });
  }

  #drop() {
    this.#connection?.close();
    this.#connection = undefined;
    this.running = false;
  }

  /** @returns {Promise<Connection>} */
  async #connect() {
    let open = true;
    /** @param {FromHost} message */
    const receive = (message) => {
      if (open && this.#listener) this.#listener(message);
      else if (open && "fault" in message) this.#drop();
    };
    const worker = await spawn(receive);
    return {
      send: worker ? (message, moved = []) => worker.postMessage(message, moved) : host(receive),
      close() {
        open = false;
        worker?.terminate();
      },
      sent: new Set(),
    };
  }

  /**
   * @param {object} request
   * @param {string[]} packs
   */
  async #exchange(request, packs) {
    const names = [...RUNTIME, ...packs].filter((name) => !this.#connection?.sent.has(name));
    // Unpacking here, one by one, leaves the worker free to start on what has arrived.
    /** @type {Promise<unknown>} */
    let loaded = Promise.resolve();
    const loads = names.map((name) => {
      const arriving = asset(name);
      const unpacked = Promise.all([arriving, loaded]).then(([text]) => unpack(name, `${text}`));
      loaded = unpacked;
      return unpacked;
    });
    loaded.catch(() => {}); // reported below, once there is a connection
    this.#connection ??= await this.#connect();
    const { send, sent } = this.#connection;
    let timer = 0;
    try {
      return await new Promise((resolve, reject) => {
        const wait = () => {
          clearTimeout(timer);
          // Only an update shows signs of life while it works.
          const quick = !names.length && Reflect.get(request, "op") === "update";
          const patience = quick ? PATIENCE.update : PATIENCE.other;
          timer = setTimeout(() => reject(new Error("no answer")), patience);
        };
        this.#listener = (message) => {
          if ("alive" in message) wait();
          else if ("reply" in message) {
            this.running = true;
            resolve(message.reply && decode(message.reply));
          } else reject(new Error(message.fault));
        };
        send({ request: JSON.stringify(request), packs });
        names.forEach(async (name, index) => {
          const bytes = await loads[index].catch(reject);
          if (!bytes) return;
          send({ asset: name, bytes }, [bytes.buffer]);
          this.progress(sent.add(name).size / (RUNTIME.length + packs.length + 1));
        });
        loaded.then(wait, reject);
      });
    } finally {
      clearTimeout(timer);
      this.#listener = undefined;
    }
  }
}
