// Load the lab's assets: the files that are not part of its main script, such as Python and the
// lessons. Each is a classic script that calls dipolelabAsset(name, value). Unlike fetch and
// modules, such scripts load from file:// and through an LMS's redirects.
//
// `BOOT` is a global that the build writes into the page. `BOOT.assets` gives the path of each
// asset's file, by the asset's name. An LMS (learning management system) is a course site, such as
// Moodle.

const DOWNLOAD_TIMEOUT = 180_000; // ms for one file on a slow connection

/** An asset could not be loaded, or is damaged. The message is the path of its file. */
export class MissingAsset extends Error {}

/** What each asset's script has handed over, by the asset's name. @type {Map<string, unknown>} */
const values = new Map();
/** The assets that are loading or have loaded. @type {Map<string, Promise<unknown>>} */
const loads = new Map();

globalThis.dipolelabAsset = (name, value) => values.set(name, value);

/**
 * Run an asset's script, and resolve with the value that it hands over.
 * @param {string} name
 */
async function runScript(name) {
  // In the single-file build the assets follow this script in the page itself.
  const isSingleFile = document.documentElement.hasAttribute("data-single");
  if (isSingleFile && document.readyState === "loading") {
    await new Promise((resume) => addEventListener("DOMContentLoaded", resume));
  }
  const embedded = document.getElementById(`asset-${name}`);
  const script = document.createElement("script");
  await new Promise((resume) => {
    script.onload = resume;
    script.onerror = resume;
    if (embedded) script.text = embedded.textContent ?? "";
    else script.src = BOOT.assets[name];
    document.head.append(script);
    // An embedded script runs at once, and fires neither event.
    setTimeout(resume, embedded ? 0 : DOWNLOAD_TIMEOUT);
  });
  script.remove();
  // A truncated script still fires `load`, so only its value shows that it is whole.
  if (values.has(name)) return values.get(name);
  forgetAsset(name);
  throw new MissingAsset(BOOT.assets[name]);
}

/**
 * Resolve with an asset's value, or reject with `MissingAsset`. Its file is loaded only once.
 * @param {string} name
 */
export function loadAsset(name) {
  const load = loads.get(name) ?? runScript(name);
  loads.set(name, load);
  return load;
}

/**
 * Forget an asset that proved to be missing or damaged, so that the next try loads it again.
 * @param {string} name
 */
export function forgetAsset(name) {
  loads.delete(name);
  values.delete(name);
}
