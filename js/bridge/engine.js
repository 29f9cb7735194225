// The page's end of Python: one request at a time, and a new Python whenever the last one died.

import { decode } from "./bytes.js";
import { connect } from "./start/connect.js";
import { unpacked } from "./start/unpack.js";

/** @import { FromHost } from "./host.js" */
/** @import { Curves, Replies, Request } from "./python.d.ts" */

const RUNTIME = ["pyodide", "wasm", "stdlib"];
const PACKS = ["numpy", "lab"];
// Milliseconds of silence after which Python is taken for dead. Only an update gives signs of life.
const PATIENCE = { update: 10_000, other: 60_000 };

export class Engine {
  /** Whether the present Python has answered yet. */
  running = false;
  /** @type {import("./start/connect.js").Connection | undefined} */
  #connection;
  /** The assets that it has had. */
  #sent = new Set();
  /** @type {((message: FromHost) => void) | undefined} */
  #listener;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /**
   * @param {(fraction: number) => void} [progress] called as the start-up goes on
   * @param {(curves: Curves) => void} [sketch] given an update's curves, ahead of its reply
   */
  constructor(progress = () => {}, sketch = () => {}) {
    this.progress = progress;
    this.sketch = sketch;
  }

  /**
   * Ask Python. If this rejects, the next call starts a new Python.
   * @template {Request} R
   * @param {R} request
   * @param {string[]} [packs] further packs of Python modules that the request needs
   * @returns {Promise<Replies[R["op"]]>} an update that gave way after `supersede` gives null
   */
  call(request, packs = []) {
    const answer = this.#queue.then(() => this.#exchange(request, [...PACKS, ...packs]));
    this.#queue = answer.catch(() => this.#drop());
    return answer;
  }

  /** Say that the request in hand is stale. */
  supersede() {
    this.#connection?.send({ supersede: true });
  }

  #drop() {
    this.#connection?.close();
    this.#connection = undefined;
    this.#sent = new Set(); // assets still on their way to the last one will join the old set
    this.running = false;
  }

  /**
   * @param {import("./start/connect.js").Connection["send"]} send
   * @param {string[]} names of the assets that Python lacks
   * @param {number} total that it needs
   */
  async #supply(send, names, total) {
    const sent = this.#sent;
    for await (const { name, bytes } of unpacked(names)) {
      send({ asset: name, bytes }, [bytes.buffer]);
      this.progress(sent.add(name).size / (total + 1)); // the last share is for Python's own start
    }
  }

  /**
   * @param {Request} request
   * @param {string[]} packs
   */
  async #exchange(request, packs) {
    const names = [...RUNTIME, ...packs].filter((name) => !this.#sent.has(name));
    this.#connection ??= await connect((message) => {
      if (this.#listener) this.#listener(message);
      else if ("fault" in message) this.#drop();
    });
    const { send } = this.#connection;
    const patience = request.op === "update" && !names.length ? PATIENCE.update : PATIENCE.other;
    let timer = 0;
    return new Promise((resolve, reject) => {
      const wait = () => {
        clearTimeout(timer);
        timer = setTimeout(() => reject(new Error("no answer")), patience);
      };
      this.#listener = (message) => {
        if ("alive" in message) wait();
        else if ("curves" in message) this.sketch(/** @type {Curves} */ (decode(message.curves)));
        else if ("reply" in message) {
          this.running = true;
          resolve(message.reply && decode(message.reply));
        } else reject(new Error(message.fault));
      };
      send({ request: JSON.stringify(request), packs });
      this.#supply(send, names, RUNTIME.length + packs.length).then(wait, reject);
    }).finally(() => {
      clearTimeout(timer);
      this.#listener = undefined;
    });
  }
}
