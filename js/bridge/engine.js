// The page's end of the bridge to Python. The other end is the host (host.js), which starts Python
// inside the browser, usually in a worker, and passes requests to it. An asset is one of the files
// that the host needs, and a pack is an asset that holds Python modules.
//
// To make the next visit start sooner, the browser may store copies of the unpacked assets, and a
// snapshot of Python's memory. The snapshot plan tells a new host whether to start from a stored
// snapshot, or to take one.
//
// An update is the usual request: it redraws the lab after the student has changed something. Its
// curves, the lines of the polar plots, arrive ahead of the full reply.

import { decodeReply } from "./bytes.js";
import { connect } from "./start/connect.js";
import { unpackAssets } from "./start/unpack.js";
import { forgetCopies, keepSnapshot, planSnapshot, storeCopies } from "./start/warm-start.js";

/** @import { FromHost } from "./host.js" */
/** @import { Curves, Replies, Request } from "./python.d.ts" */
/** @import { Connection } from "./start/connect.js" */

/** The assets that make up Python itself. */
const RUNTIME_ASSETS = ["pyodide", "wasm", "stdlib"];
/** The packs that every request needs. */
const CORE_PACKS = ["numpy", "lab"];

// After this many milliseconds of silence, the host is assumed to have died. It reports regularly
// during an update, but is silent while Python starts and during any other request.
const UPDATE_TIMEOUT = 10_000;
const OTHER_TIMEOUT = 60_000;

/** Sends requests to Python, one at a time. It starts Python when needed, also after a failure. */
export class Engine {
  /** Whether Python has answered a request since it was last started. */
  isRunning = false;
  /** @type {Connection | undefined} */
  #connection;
  /** The names of the assets that the present host has been sent. @type {Set<string>} */
  #sentAssets = new Set();
  /**
   * Takes the host's messages during a request.
   * @type {((message: FromHost) => void) | undefined}
   */
  #requestListener;
  /** Resolves when the last request in the queue has ended. @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #onProgress;
  #onCurves;

  /**
   * @param {(fraction: number) => void} [onProgress] called as Python's start-up advances
   * @param {(curves: Curves) => void} [onCurves] called with an update's curves, before its reply
   */
  constructor(onProgress = () => {}, onCurves = () => {}) {
    this.#onProgress = onProgress;
    this.#onCurves = onCurves;
  }

  /**
   * Send a request once the earlier ones have ended, and resolve with Python's reply.
   * If it fails, the promise rejects, and the next call starts Python again.
   * @template {Request} R
   * @param {R} request
   * @param {string[]} [extraPacks] the packs that this request needs besides the core ones
   * @returns {Promise<Replies[R["op"]]>} null for an update that was abandoned after `supersede`
   */
  call(request, extraPacks = []) {
    const reply = this.#queue.then(() => this.#exchange(request, [...CORE_PACKS, ...extraPacks]));
    this.#queue = reply.catch(() => this.#disconnect());
    return reply;
  }

  /** Tell the host that a newer update is waiting, so that it may abandon a slow one. */
  supersede() {
    this.#connection?.send({ supersede: true });
  }

  /** Stop the host, so that the next request starts a new one. */
  #disconnect() {
    // If Python never started, a damaged copy of an asset or of the snapshot may be the cause.
    if (!this.isRunning) forgetCopies();
    this.#connection?.close();
    this.#connection = undefined;
    // The set is replaced, not cleared: assets on their way to the old host are still added to it.
    this.#sentAssets = new Set();
    this.isRunning = false;
  }

  /**
   * Pass a message from the host to the request in progress. If the host fails between two
   * requests, stop it, so that the next request starts a new host.
   * @param {FromHost} message
   */
  #receive(message) {
    if (this.#requestListener) this.#requestListener(message);
    else if ("internalError" in message) this.#disconnect();
  }

  /**
   * Load the assets that the host lacks, and send each one as soon as it is ready.
   * @param {Connection} connection
   * @param {string[]} missingAssets
   * @param {number} assetCount how many assets the host needs in all
   */
  async #sendAssets(connection, missingAssets, assetCount) {
    const sentAssets = this.#sentAssets;
    const stageCount = assetCount + 1; // the last stage is Python's own start
    if (!sentAssets.size) {
      // This host is new, so it must first be told how to start Python.
      const snapshotPlan = await planSnapshot();
      connection.send({ snapshotPlan }, snapshotPlan.restore && [snapshotPlan.restore.buffer]);
    }
    for await (const { name, bytes } of unpackAssets(missingAssets)) {
      connection.send({ asset: name, bytes }, [bytes.buffer]);
      sentAssets.add(name);
      this.#onProgress(sentAssets.size / stageCount);
    }
  }

  /**
   * Send one request, with any assets that it needs, and wait for the reply.
   * @param {Request} request
   * @param {string[]} packs
   */
  async #exchange(request, packs) {
    const neededAssets = [...RUNTIME_ASSETS, ...packs];
    const missingAssets = neededAssets.filter((name) => !this.#sentAssets.has(name));
    const hostReportsRegularly = request.op === "update" && !missingAssets.length;
    const timeout = hostReportsRegularly ? UPDATE_TIMEOUT : OTHER_TIMEOUT;
    this.#connection ??= await connect((message) => this.#receive(message));
    const connection = this.#connection;

    let timer = 0;
    return new Promise((resolve, reject) => {
      const restartTimer = () => {
        clearTimeout(timer);
        timer = setTimeout(() => reject(new Error("no answer")), timeout);
      };
      this.#requestListener = (message) => {
        if ("alive" in message) {
          restartTimer();
        } else if ("snapshot" in message) {
          keepSnapshot(message.snapshot);
        } else if ("curves" in message) {
          this.#onCurves(/** @type {Curves} */ (decodeReply(message.curves)));
        } else if ("reply" in message) {
          this.isRunning = true;
          resolve(message.reply ? decodeReply(message.reply) : null);
          storeCopies(); // not earlier, because storing them would slow Python's start
        } else {
          reject(new Error(message.internalError));
        }
      };
      connection.send({ request: JSON.stringify(request), packs });
      // The timer starts after the download, so that a slow network is not taken for a dead host.
      this.#sendAssets(connection, missingAssets, neededAssets.length).then(restartTimer, reject);
    }).finally(() => {
      clearTimeout(timer);
      this.#requestListener = undefined;
    });
  }
}
