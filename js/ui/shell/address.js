// Keeps the address bar and the Back button in step with the link.

// Safari throws after 100 changes of history in 30 s. A burst may be quick; a stream is slowed.
const INTERVAL = 400; // ms per change, on average
const BURST = 15;
const PAUSE = 1500; // ms after which the same control begins a new step for Back

/** Return the address of the page without its link, or an LMS's private parameters. */
export const base = () => location.href.replace(/[?#].*/s, "");

/**
 * Add an entry to the browser's history, or replace the present one.
 * @param {"pushState" | "replaceState"} how
 * @param {string} address
 * @param {string} [inactive] the values of inactive settings, for Back and a reload to restore
 */
function change(how, address, inactive = "") {
  try {
    // Browsers hold entries from earlier releases, so the stored field keeps its name.
    history[how]({ spare: inactive }, "", address);
  } catch {
    // Some sandboxes forbid it. Share still gives the link.
  }
}

/**
 * Writes the link to the address bar at a limited rate, and reports when another link is followed.
 */
export class Address {
  #link = "";
  #inactive = "";
  #timer = 0;
  #credit = BURST;
  #written = 0;
  #touched = 0;
  /** @type {string | undefined} */
  #control;
  #newStep = false;

  /** @param {(address: string) => void} open called when the student goes to another link */
  constructor(open) {
    addEventListener("hashchange", ({ newURL }) => {
      clearTimeout(this.#timer);
      this.#timer = 0;
      this.#control = undefined;
      // This event comes a moment late, and a waiting write may have run before it.
      if (location.href !== newURL) change("replaceState", newURL);
      open(newURL);
    });
  }

  /** @param {string | undefined} control the control in use, if it gives a stream of changes */
  touch(control) {
    const now = performance.now();
    this.#newStep ||= !control || control !== this.#control || now - this.#touched > PAUSE;
    this.#control = control;
    this.#touched = now;
  }

  /**
   * @param {string} link
   * @param {string} inactive
   */
  write(link, inactive) {
    this.#link = link;
    this.#inactive = inactive;
    if (!this.#timer) this.#flush();
  }

  #flush() {
    this.#timer = 0;
    // An empty fragment would let a link written after ? take over again.
    const fragment = this.#link || (location.search ? "&" : "");
    if (fragment === location.hash.slice(1)) return;
    const now = performance.now();
    this.#credit = Math.min(BURST, this.#credit + (now - this.#written) / INTERVAL);
    this.#written = now;
    // A stream leaves some credit unspent, so that the next click is written at once.
    if (this.#credit < (this.#newStep ? 1 : BURST / 2)) {
      this.#timer = setTimeout(() => this.#flush(), INTERVAL);
      return;
    }
    this.#credit -= 1;
    change(
      // In a frame, the Back button is the host's.
      this.#newStep && window.top === window ? "pushState" : "replaceState",
      `${location.href.split("#")[0]}#${fragment}`,
      this.#inactive,
    );
    this.#newStep = false;
  }
}
