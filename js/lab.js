// The page's state is a link. Actions queue up, Python applies them, and views draw its reply.

import { Address } from "./address.js";
import { Engine } from "./runtime/engine.js";
import { setState, showFault, showProgress, showStatus } from "./status.js";
import { browserLanguage } from "./words.js";

/** @import { Action, Reply } from "./types.d.ts" */

export class Lab {
  link = "";
  #spare = "";
  /** The last reply that had plots. @type {Reply | undefined} */
  shown;
  engine = new Engine(showProgress);
  #address = new Address((address) => this.open(address));
  /** @type {Action[]} */
  #actions = [];
  /** @type {((reply: Reply) => void)[]} */
  #views = [];
  #working = false;
  #opening = false;
  #run = Promise.resolve();
  /** @type {string | undefined} */
  #target;

  /** @param {(reply: Reply) => void} view called with each reply */
  watch(view) {
    this.#views.push(view);
  }

  /**
   * Whether newer input for a key is still on its way to Python.
   * @param {string} key
   */
  pending(key) {
    return this.#actions.some((action) => action.key === key);
  }

  get idle() {
    return !this.#working;
  }

  /** Resolves once Python has had all the input so far. */
  settled() {
    return this.#run;
  }

  /** @param {string | undefined} target the link of a pattern that an exercise asks for */
  setTarget(target) {
    if (target === this.#target) return;
    this.#target = target;
    this.#enqueue({ do: "edit", edits: {} });
  }

  /** @param {string} address */
  open(address) {
    this.#actions = [];
    this.#opening = true;
    this.act({ do: "open", address, spare: history.state?.spare ?? "" });
  }

  /**
   * An action with a `key` is one of a stream, such as a drag: it replaces the one before it, and
   * the stream is one step for the Back button.
   * @param {Action} action
   */
  act(action) {
    const last = this.#actions.at(-1);
    if (action.key && last?.key === action.key && last.do === action.do) this.#actions.pop();
    if (action.do !== "open") {
      this.#opening = false;
      this.#address.touch(action.key);
    }
    this.#enqueue(action);
  }

  /** @param {Action} action */
  #enqueue(action) {
    this.#actions.push(action);
    if (this.#working) this.engine.hurry();
    else this.#run = this.#work();
  }

  /** @param {Reply} reply */
  draw(reply) {
    if (reply.plots) this.shown = reply;
    for (const view of this.#views) {
      try {
        view(reply);
      } catch (error) {
        reportError(error); // one broken view must not stop the others, or pass for Python's fault
      }
    }
  }

  async #work() {
    this.#working = true;
    let restarted = false;
    let ok = true;
    while (this.#actions.length) {
      const wasRunning = this.engine.running;
      setState(wasRunning ? "busy" : "loading");
      const actions = [...this.#actions];
      const { link, shown } = this;
      const drawn = shown?.drawn ?? null;
      try {
        const [lang, target] = [browserLanguage, this.#target];
        const request = { op: "update", link, spare: this.#spare, drawn, actions, lang, target };
        const reply = /** @type {Reply | null} */ (await this.engine.call(request));
        if (!reply) continue;
        this.#actions = this.#actions.filter((action) => !actions.includes(action));
        this.link = reply.link;
        this.#spare = reply.spare;
        ok = reply.ok;
        if (this.#actions[0]?.do === "open") continue;
        if (!this.#opening) this.#address.write(reply.link, reply.spare);
        this.draw(reply);
      } catch (error) {
        if (wasRunning && !restarted) restarted = true;
        else {
          this.#working = false;
          return showFault(error, () => this.#enqueue({ do: "edit", edits: {} }));
        }
      }
    }
    this.#working = false;
    showStatus(restarted ? "ui.restarted" : ok || !this.shown ? "" : "ui.stale");
    setState(ok ? "ready" : "error");
  }
}
