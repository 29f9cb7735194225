// The page's state is a link. Actions queue up, Python applies them, and views draw its reply.

import { Engine } from "./engine.js";

/** @import { Action, Curves, Reply, Task } from "./python.d.ts" */
/**
 * What the lab keeps up to date around it.
 * @typedef {object} Surroundings
 * @property {string} language the browser's
 * @property {(control: string | undefined) => void} touched the student has acted
 * @property {(link: string, inactive: string) => void} moved which has led to a new link
 * @property {(fraction: number) => void} progress of Python's start-up
 * @property {(state: "loading" | "busy") => void} working
 * @property {(outcome: { ok: boolean, drawn: boolean, restarted: boolean }) => void} finished
 * @property {(error: unknown, retry: () => void) => void} failed
 */

export class Lab {
  link = "";
  /** Values left behind in controls that no longer apply, which are kept out of the link. */
  #inactive = "";
  /** The last reply that had plots. @type {Reply | undefined} */
  shown;
  /** @type {Action[]} */
  #actions = [];
  /** @type {((reply: Reply) => void)[]} */
  #views = [];
  /** @type {((curves: Curves) => void)[]} */
  #sketchers = [];
  #working = false;
  /** Whether the last action followed a link, so that the address is right already. */
  #opening = false;
  #untilIdle = Promise.resolve();
  /** What the open step or exercise asks of the lab. @type {Task | undefined} */
  task;
  /** Jobs of the lessons panel that the page is still waiting for. */
  #held = 0;
  /** Tells how the last work ended. */
  #conclude = () => {};

  /** @param {Surroundings} page */
  constructor(page) {
    this.page = page;
    this.engine = new Engine(page.progress, (curves) => this.#sketch(curves));
    /** Resolves with Python's first reply. */
    this.started = new Promise((resolve) => this.watch(() => this.engine.running && resolve(0)));
  }

  /** @param {(reply: Reply) => void} view called with each reply */
  watch(view) {
    this.#views.push(view);
  }

  /** @param {(curves: Curves) => void} sketcher called ahead of a reply, with only its curves */
  watchCurves(sketcher) {
    this.#sketchers.push(sketcher);
  }

  /** @param {Curves} curves */
  #sketch(curves) {
    // Only what the student is changing by hand gains from it. Anything else appears whole.
    const byHand = this.#actions.every((action) => action.key);
    if (byHand && this.shown) for (const sketcher of this.#sketchers) sketcher(curves);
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
    return this.#untilIdle;
  }

  /**
   * Keep the page from saying that it is ready until a job is done.
   * @param {Promise<unknown>} job
   */
  async hold(job) {
    this.#held += 1;
    if (!this.#working) this.page.working("busy");
    await job;
    this.#held -= 1;
    if (!this.#working) this.#end(this.#conclude);
  }

  /**
   * It is part of the move that led to it, and no step of its own for the Back button.
   * @param {Task | undefined} task
   * @param {string} [link] to set the lab up with
   */
  assign(task, link) {
    if (task === this.task && link === undefined) return;
    this.task = task;
    if (link === undefined) return this.#refresh();
    this.#opening = false;
    this.#enqueue({ do: "setup", link });
  }

  #refresh() {
    this.#enqueue({ do: "edit", edits: {} });
  }

  /** @param {string} address */
  open(address) {
    this.#actions = [];
    this.#opening = true;
    this.act({ do: "open", address, inactive: history.state?.spare ?? "" });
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
      this.page.touched(action.key);
    }
    this.#enqueue(action);
  }

  /** @param {Action} action */
  #enqueue(action) {
    this.#actions.push(action);
    if (this.#working) this.engine.supersede();
    else this.#untilIdle = this.#work();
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
      this.page.working(wasRunning ? "busy" : "loading");
      const actions = [...this.#actions];
      const state = { link: this.link, inactive: this.#inactive, drawn: this.shown?.drawn ?? null };
      try {
        const [lang, task] = [this.page.language, this.task];
        const reply = await this.engine.call({ op: "update", ...state, actions, lang, task });
        if (!reply) continue; // it gave way to newer actions
        this.#actions = this.#actions.filter((action) => !actions.includes(action));
        this.link = reply.link;
        this.#inactive = reply.inactive;
        ok = reply.ok;
        if (this.#actions[0]?.do === "open") continue; // another link has been followed
        if (!this.#opening) this.page.moved(reply.link, reply.inactive);
        if (task === this.task) this.draw(reply);
      } catch (error) {
        if (wasRunning && !restarted) restarted = true;
        else return this.#end(() => this.page.failed(error, () => this.#refresh()));
      }
    }
    this.#end(() => this.page.finished({ ok, drawn: Boolean(this.shown), restarted }));
  }

  /** @param {() => void} conclude */
  #end(conclude) {
    [this.#working, this.#conclude] = [false, conclude];
    if (!this.#held) conclude();
  }
}
