// The lab's state is a link, such as "n=8&d=0.5". Each thing that the student does is an action.
// Actions wait in a queue, Python applies them to the link, and the page draws Python's reply.
//
// An update is one such exchange with Python. Its curves, the lines of the polar plots, may arrive
// ahead of the reply. A task is what the open lesson asks of the lab, such as which plots to show.
// A setting is inactive if other settings leave it without effect. An address is the page's URL,
// which ends with a link. The `Engine` runs Python, and carries requests to it.
//
// Actions that come in a stream, as from a slider's drag, share a `key` that names the stream.

import { Engine } from "./engine.js";

/** @import { Action, Curves, Reply, Task, UpdateRequest, VariedResults } from "./python.d.ts" */
/**
 * How a run of updates ended.
 * @typedef {object} Outcome
 * @property {boolean} ok whether Python accepted all the input
 * @property {boolean} hasPlots whether any plots are on screen
 * @property {boolean} restarted whether Python died, and had to be started again
 */
/**
 * The parts of the page that the lab keeps informed: the address bar and the status line.
 * @typedef {object} Shell
 * @property {string} language the browser's language, which is used unless the link names one
 * @property {(key: string | undefined) => void} onAction the student has acted, in that stream
 * @property {(link: string, inactive: string) => void} onNewLink Python has applied the actions
 * @property {(fraction: number) => void} onProgress Python's start-up has advanced
 * @property {(state: "loading" | "busy") => void} onWorking Python is starting, or computing
 * @property {(outcome: Outcome) => void} onFinished no work is left
 * @property {(error: unknown, retry: () => void) => void} onFailed Python could not be run
 */

/**
 * Call each watcher with a message from Python.
 * @template T
 * @param {((message: T) => void)[]} watchers
 * @param {T} message
 */
function tellWatchers(watchers, message) {
  for (const watcher of watchers) {
    try {
      watcher(message);
    } catch (error) {
      // One broken watcher must not stop the others, or be taken for a failure of Python.
      reportError(error);
    }
  }
}

/** Holds the link, sends the student's actions to Python, and hands each reply to its watchers. */
export class Lab {
  /** The link in Python's last reply. */
  link = "";
  /** The last reply that had plots, which is the one on screen. @type {Reply | undefined} */
  shown;
  /** What the open lesson asks of the lab. @type {Task | undefined} */
  task;
  /**
   * The Compare view can chart a measurement against a setting, such as directivity against
   * spacing. These are the points that have been computed so far.
   * @type {VariedResults | undefined}
   */
  chartResults;

  #shell;
  #hasWebgl = true;
  /** The values of settings that have become inactive. They are kept, but not in the link. */
  #inactive = "";
  /** The actions that Python has not yet replied to, oldest first. @type {Action[]} */
  #actions = [];
  /** @type {((reply: Reply) => void)[]} */
  #replyWatchers = [];
  /** @type {((curves: Curves) => void)[]} */
  #curveWatchers = [];
  /** Whether the last action opened an address, so that the address bar is already right. */
  #isOpeningAddress = false;
  #isUpdating = false;
  #updatesFinished = Promise.resolve();
  /** How many of the jobs that were given to `stayBusyUntil` are unfinished. */
  #unfinishedJobs = 0;
  /** Tells the shell how the last run of updates ended. */
  #reportOutcome = () => {};

  /** @param {Shell} shell */
  constructor(shell) {
    this.#shell = shell;
    this.engine = new Engine(shell.onProgress, (curves) => this.#drawCurves(curves));
    /**
     * Resolves at Python's first reply. While Python starts, the page may show a reply that was
     * computed when the lab was built. That one does not count.
     */
    this.started = new Promise((resolve) => {
      this.watch(() => {
        if (this.engine.isRunning) resolve(undefined);
      });
    });
  }

  /**
   * Call a function with every reply from now on.
   * @param {(reply: Reply) => void} watcher
   */
  watch(watcher) {
    this.#replyWatchers.push(watcher);
  }

  /**
   * Call a function with the curves that Python sends ahead of a reply.
   * @param {(curves: Curves) => void} watcher
   */
  watchCurves(watcher) {
    this.#curveWatchers.push(watcher);
  }

  /**
   * Say whether an action of this stream is waiting, so that the last reply is out of date for it.
   * @param {string} key
   */
  isPending(key) {
    return this.#actions.some((action) => action.key === key);
  }

  /** Whether Python is working on the queue of actions. */
  get isUpdating() {
    return this.#isUpdating;
  }

  /** Return a promise that resolves once Python has answered all the actions so far, or failed. */
  whenSettled() {
    return this.#updatesFinished;
  }

  /**
   * Keep the page from saying that it is ready until a job, such as marking an answer, is done.
   * @param {Promise<unknown>} job
   */
  async stayBusyUntil(job) {
    this.#unfinishedJobs += 1;
    if (!this.#isUpdating) this.#shell.onWorking("busy");
    try {
      await job;
    } finally {
      this.#unfinishedJobs -= 1;
      this.#reportIfFinished();
    }
  }

  /**
   * Give the lab a lesson's task, or none, and redraw it. This is not an action of the student's,
   * so it adds no entry to the browser's history.
   * @param {Task | undefined} task
   * @param {string} [setupLink] a design to load at the same time
   */
  setTask(task, setupLink) {
    const hasTaskChanged = task !== this.task;
    this.task = task;
    if (setupLink !== undefined) {
      this.#isOpeningAddress = false;
      this.#enqueue({ do: "setup", link: setupLink });
    } else if (hasTaskChanged) {
      this.#refresh();
    }
  }

  /** Have Python draw the 3-D view as lines from now on, because this browser has no WebGL. */
  disableWebgl() {
    this.#hasWebgl = false;
    this.#refresh();
  }

  /**
   * Replace the points of the Compare view's chart with all those computed so far, and redraw it.
   * @param {VariedResults} results
   */
  setChartResults(results) {
    this.chartResults = results;
    this.#refresh();
  }

  /**
   * Replace the link with the one in an address, and discard any actions that are waiting.
   * @param {string} address
   */
  open(address) {
    this.#actions = [];
    this.#isOpeningAddress = true;
    // The browser's history stores the inactive values of each address, under the name `spare`.
    this.act({ do: "open", address, inactive: history.state?.spare ?? "" });
  }

  /**
   * Queue an action of the student's for Python.
   *
   * An action of a stream replaces a waiting action of the same stream, and the whole stream is
   * one entry in the browser's history.
   * @param {Action} action
   */
  act(action) {
    const last = this.#actions.at(-1);
    const continuesStream = action.key && last?.key === action.key && last.do === action.do;
    if (continuesStream) this.#actions.pop();
    if (action.do !== "open") {
      this.#isOpeningAddress = false;
      this.#shell.onAction(action.key);
    }
    this.#enqueue(action);
  }

  /**
   * Put a reply on screen, by handing it to every watcher.
   * @param {Reply} reply
   */
  draw(reply) {
    if (reply.plots) this.shown = reply;
    tellWatchers(this.#replyWatchers, reply);
  }

  /**
   * Show the curves early if the student is adjusting a control, where speed matters. After any
   * other action, such as opening a link, the page waits and changes all at once.
   * @param {Curves} curves
   */
  #drawCurves(curves) {
    // Only an action that comes in a stream, as from a slider, has a key.
    const isAdjustingControl = this.#actions.every((action) => action.key);
    if (isAdjustingControl && this.shown) tellWatchers(this.#curveWatchers, curves);
  }

  /** Ask Python for a new reply without changing the link. */
  #refresh() {
    this.#enqueue({ do: "edit", edits: {} });
  }

  /**
   * Add an action to the queue, and start sending the queue unless that is already under way.
   * @param {Action} action
   */
  #enqueue(action) {
    this.#actions.push(action);
    // To supersede an update is to let Python abandon it, so that a newer one can start sooner.
    if (this.#isUpdating) this.engine.supersede();
    else this.#updatesFinished = this.#runUpdates();
  }

  /** Send updates until no action is waiting. If Python dies meanwhile, restart it once. */
  async #runUpdates() {
    this.#isUpdating = true;
    let restarted = false;
    let ok = true;
    while (this.#actions.length) {
      const wasRunning = this.engine.isRunning;
      this.#shell.onWorking(wasRunning ? "busy" : "loading");
      const request = this.#nextRequest();
      try {
        const reply = await this.engine.call(request);
        if (!reply) continue; // it was abandoned, so its actions go again with the newer ones
        ok = reply.ok;
        this.#accept(reply, request);
      } catch (error) {
        // If Python never started, or has died twice, another try would probably fail too.
        const isWorthRestarting = wasRunning && !restarted;
        if (!isWorthRestarting) {
          this.#endUpdates(() => this.#shell.onFailed(error, () => this.#refresh()));
          return;
        }
        restarted = true; // the engine starts Python again at its next call
      }
    }
    const hasPlots = Boolean(this.shown);
    this.#endUpdates(() => this.#shell.onFinished({ ok, hasPlots, restarted }));
  }

  /**
   * Build the request for all the waiting actions. It has the whole state, as Python keeps none.
   * @returns {UpdateRequest}
   */
  #nextRequest() {
    return {
      op: "update",
      link: this.link,
      inactive: this.#inactive,
      drawn: this.shown?.drawn ?? null, // the link on screen, which stays if the new one is rejected
      actions: [...this.#actions],
      lang: this.#shell.language,
      task: this.task,
      varied: this.chartResults,
      hasWebgl: this.#hasWebgl,
    };
  }

  /**
   * Take the new state from a reply, and draw the reply unless it is already out of date.
   * @param {Reply} reply
   * @param {UpdateRequest} request the one that it answers
   */
  #accept(reply, request) {
    this.#actions = this.#actions.filter((action) => !request.actions.includes(action));
    this.link = reply.link;
    this.#inactive = reply.inactive;
    const isAnotherAddressWaiting = this.#actions[0]?.do === "open";
    if (isAnotherAddressWaiting) return;
    if (!this.#isOpeningAddress) this.#shell.onNewLink(reply.link, reply.inactive);
    // A reply that was made for another task could give away the answer to the present one.
    if (request.task === this.task) this.draw(reply);
  }

  /**
   * End a run of updates. Its outcome is reported as soon as no other job keeps the page busy.
   * @param {() => void} reportOutcome
   */
  #endUpdates(reportOutcome) {
    this.#isUpdating = false;
    this.#reportOutcome = reportOutcome;
    this.#reportIfFinished();
  }

  /** Tell the shell the outcome, unless an update or another job is still running. */
  #reportIfFinished() {
    if (!this.#isUpdating && !this.#unfinishedJobs) this.#reportOutcome();
  }
}
