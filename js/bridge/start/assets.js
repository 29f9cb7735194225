// Assets are classic scripts that call dipolelabAsset(name, value): unlike fetch and modules,
// those load from file:// and through an LMS's redirects.

const PATIENCE = 180_000; // ms for one file on a slow connection

export class MissingAsset extends Error {}

/** @type {Map<string, unknown>} */
const delivered = new Map();
/** @type {Map<string, Promise<unknown>>} */
const loading = new Map();

globalThis.dipolelabAsset = (name, value) => delivered.set(name, value);

/** @param {string} name */
async function run(name) {
  const script = document.createElement("script");
  // In the single-file build the assets follow this script in the page itself.
  if (document.documentElement.hasAttribute("data-single") && document.readyState === "loading") {
    await new Promise((parsed) => addEventListener("DOMContentLoaded", parsed));
  }
  const inline = document.getElementById(`asset-${name}`);
  await new Promise((settled) => {
    script.onload = script.onerror = settled;
    if (inline) script.text = inline.textContent ?? "";
    else script.src = BOOT.assets[name];
    document.head.append(script);
    setTimeout(settled, inline ? 0 : PATIENCE);
  });
  script.remove();
  if (delivered.has(name)) return delivered.get(name);
  forget(name);
  throw new MissingAsset(BOOT.assets[name]);
}

/** @param {string} name */
export function asset(name) {
  const promise = loading.get(name) ?? run(name);
  loading.set(name, promise);
  return promise;
}

/**
 * Drop an asset that proved damaged, so that the next try loads it again.
 * @param {string} name
 */
export function forget(name) {
  loading.delete(name);
  delivered.delete(name);
}
