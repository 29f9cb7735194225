// Find the SCORM 1.2 API of the LMS that launched the lab, and call it.
//
// An LMS (learning management system) is a course site, such as Moodle. SCORM is the standard by
// which a page reports a student's work to it. The LMS's player, which frames the page, offers an
// object called `API`.

/** @typedef {Record<string, (...parameters: string[]) => string>} ScormFunctions */

const SEARCH_TIME = 10_000; // ms: Moodle may create the API after the lab has loaded
const SEARCH_INTERVAL = 200; // ms
const MOST_PARENTS = 7; // the depth of frames that the standard suggests

/** The LMS's functions, wrapped so that they never throw. An element is one of SCORM's fields. */
export class ScormApi {
  #window;
  /** @type {ScormFunctions} */
  #functions;

  /** @param {Window} lmsWindow the window that has the `API` object */
  constructor(lmsWindow) {
    this.#window = lmsWindow;
    this.#functions = Reflect.get(lmsWindow, "API");
  }

  /** Begin the session, and return whether the LMS accepted the launch. */
  initialize() {
    return this.#call("LMSInitialize", "") === "true";
  }

  /** End the session. */
  finish() {
    this.#call("LMSFinish", "");
  }

  /**
   * Read an element. The result is "" if the LMS does not have it.
   * @param {string} element its name without "cmi.", such as "core.score.raw"
   */
  get(element) {
    return this.#call("LMSGetValue", `cmi.${element}`);
  }

  /**
   * Set an element. The LMS need not save it until the next commit.
   * @param {string} element its name without "cmi."
   * @param {string} value
   * @returns {boolean} whether the LMS accepted the value
   */
  set(element, value) {
    return this.#call("LMSSetValue", `cmi.${element}`, value) === "true";
  }

  /**
   * Ask the LMS to save what has been set.
   *
   * Moodle falls back on `sendBeacon` when its tab is hidden or its request fails. A beacon gets no
   * reply, yet Moodle then answers "true". So this watches whether the commit sent one. If it
   * did, `accepted` does not prove that anything was saved.
   * @returns {{ accepted: boolean, usedBeacon: boolean }}
   */
  commit() {
    const { navigator } = this.#window;
    const { sendBeacon } = navigator;
    let usedBeacon = false;
    navigator.sendBeacon = (...parameters) => {
      usedBeacon = true;
      return sendBeacon.apply(navigator, parameters);
    };
    const accepted = this.#call("LMSCommit", "") === "true";
    navigator.sendBeacon = sendBeacon;
    return { accepted, usedBeacon };
  }

  /**
   * Call one of the API's functions. Players differ in what they return and throw, so every result
   * is turned into text, and an exception into "".
   * @param {string} name
   * @param {string[]} parameters
   */
  #call(name, ...parameters) {
    try {
      return `${this.#functions[name](...parameters) ?? ""}`;
    } catch {
      return "";
    }
  }
}

/**
 * Say whether a window offers the SCORM API.
 * @param {Window} candidate
 */
function hasApi(candidate) {
  try {
    return Boolean(Reflect.get(candidate, "API")?.LMSInitialize);
  } catch {
    return false; // it is from another origin, but the LMS may still be above it
  }
}

/**
 * Return the nearest window that has the API, among `start` and its parents.
 * @param {Window | null | undefined} start
 */
function searchUpwardsFrom(start) {
  let candidate = start;
  for (let climbed = 0; candidate && climbed <= MOST_PARENTS; climbed++) {
    if (hasApi(candidate)) return candidate;
    candidate = candidate.parent === candidate ? null : candidate.parent;
  }
}

/** Search for the API. Resolve with undefined once it is clear that no LMS launched the lab. */
export async function findApi() {
  const isFramedOrPopUp = window.parent !== window || window.opener;
  const deadline = performance.now() + SEARCH_TIME;
  while (true) {
    // Search our parent frames, then the window that opened us, and then the window that opened
    // the pop-up in which we are framed.
    const lmsWindow =
      searchUpwardsFrom(window) ??
      searchUpwardsFrom(window.opener) ??
      searchUpwardsFrom(window.top?.opener);
    if (lmsWindow) return new ScormApi(lmsWindow);
    if (!isFramedOrPopUp || performance.now() > deadline) return undefined;
    await new Promise((resume) => setTimeout(resume, SEARCH_INTERVAL));
  }
}
