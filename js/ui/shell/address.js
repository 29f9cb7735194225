// Keeps the address bar and the browser's history up to date with the link.
//
// The link is the page's whole state, such as "n=8&d=0.5", and follows the # in the address.
// A setting is inactive if other settings leave it without effect. Its value is not in the link,
// so it is stored with the entry in the history.

// Safari throws an error after 100 changes of history in 30 s, so a token bucket limits the rate.
// Each change costs one token, and the tokens come back at a steady rate.
const MS_PER_TOKEN = 400;
const MAX_TOKENS = 15;

/** After a pause of this many milliseconds, even the same control starts a new history entry. */
const PAUSE_BETWEEN_ENTRIES = 1500;

/**
 * Return the page's address up to its first ? or #. This leaves out the link, and any parameters
 * that a course site, such as Moodle, has added.
 */
export const pageAddress = () => location.href.replace(/[?#].*/s, "");

/**
 * Add an entry to the browser's history, or replace the present one.
 * @param {"pushState" | "replaceState"} method
 * @param {string} address
 * @param {string} [inactive] the values of inactive settings, for Back and a reload to restore
 */
function changeHistory(method, address, inactive = "") {
  try {
    // The field must be called `spare`, because browsers hold entries from earlier releases.
    history[method]({ spare: inactive }, "", address);
  } catch {
    // Some sandboxed frames forbid this. The Share button still gives the link.
  }
}

/**
 * Writes the link to the address bar at a limited rate, and reports when another link is followed.
 * A series of changes from one control, such as a slider's drag, makes one entry in the history.
 */
export class Address {
  /** The newest link, which may be waiting to be written. */
  #link = "";
  /** The values of the inactive settings that go with that link. */
  #inactive = "";
  /** The timer of a write that is waiting for tokens, or 0. */
  #retryTimer = 0;
  #tokens = MAX_TOKENS;
  #lastRefillTime = 0;
  #lastActionTime = 0;
  /** @type {string | undefined} */
  #lastControl;
  /** Whether the next write adds an entry to the history, and does not replace the present one. */
  #needsNewEntry = false;

  /** @param {(address: string) => void} onNavigate called when the student goes to another link */
  constructor(onNavigate) {
    addEventListener("hashchange", ({ newURL }) => {
      clearTimeout(this.#retryTimer);
      this.#retryTimer = 0;
      this.#lastControl = undefined;
      // This event comes a moment late, so a waiting write may have replaced the new address.
      if (location.href !== newURL) changeHistory("replaceState", newURL);
      onNavigate(newURL);
    });
  }

  /**
   * Note that the student has done something, and decide whether it starts a new history entry.
   * @param {string | undefined} control the control's name, if it gives a series of changes
   */
  noteAction(control) {
    const now = performance.now();
    const isSameControl = Boolean(control) && control === this.#lastControl;
    const hasPaused = now - this.#lastActionTime > PAUSE_BETWEEN_ENTRIES;
    if (!isSameControl || hasPaused) this.#needsNewEntry = true;
    this.#lastControl = control;
    this.#lastActionTime = now;
  }

  /**
   * Put a link in the address bar, as soon as the rate limit allows.
   * @param {string} link
   * @param {string} inactive the values of the inactive settings
   */
  write(link, inactive) {
    this.#link = link;
    this.#inactive = inactive;
    if (!this.#retryTimer) this.#tryToWrite();
  }

  /** Write the newest link if a token is available, and otherwise try again later. */
  #tryToWrite() {
    this.#retryTimer = 0;
    // A link may also follow a ?, as in "?n=8", and is read from there if nothing follows the #. So
    // an empty link is then written as "#&". Otherwise, a reload would bring back n=8.
    const fragment = this.#link || (location.search ? "&" : "");
    if (fragment === location.hash.slice(1)) return;
    if (!this.#takeToken()) {
      this.#retryTimer = setTimeout(() => this.#tryToWrite(), MS_PER_TOKEN);
      return;
    }
    // In a frame, the Back button belongs to the site around this page, so no entries are added.
    const addsEntry = this.#needsNewEntry && window.top === window;
    const address = `${location.href.split("#")[0]}#${fragment}`;
    changeHistory(addsEntry ? "pushState" : "replaceState", address, this.#inactive);
    this.#needsNewEntry = false;
  }

  /** Spend a token on one change of history, and say whether there was a token to spend. */
  #takeToken() {
    const now = performance.now();
    const earnedTokens = (now - this.#lastRefillTime) / MS_PER_TOKEN;
    this.#tokens = Math.min(MAX_TOKENS, this.#tokens + earnedTokens);
    this.#lastRefillTime = now;
    // A drag leaves about half of the tokens unspent, so that the next click is written at once.
    const neededTokens = this.#needsNewEntry ? 1 : MAX_TOKENS / 2;
    if (this.#tokens < neededTokens) return false;
    this.#tokens -= 1;
    return true;
  }
}
