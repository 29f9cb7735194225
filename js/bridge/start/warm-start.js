// On the lab's own site, store the results of starting Python, so that a repeat visit starts sooner.
//
// Two kinds of copy are stored. One is each binary asset, such as the interpreter, after it has been
// unpacked. The other is a snapshot of Python's memory. Neither is needed: whatever is missing is
// worked out again from the assets.
//
// `BOOT.assets` gives the path of each asset's file. A path is named by the file's content, so a
// copy that is stored under it can never be out of date.

import { isOwnSite } from "../../site.js";

/** @import { Bytes } from "../bytes.js" */
/** @import { SnapshotPlan } from "./python.js" */

/** Several copies of the lab may share an origin, so each has its own cache. */
const cacheName = () => `dipolelab-warm ${new URL(".", location.href)}`;

const SNAPSHOT = "snapshot"; // its name, which no asset has
/** Copies wait here until Python has replied, so as not to slow its start. @type {Map<string, Bytes>} */
const unstored = new Map();

/**
 * Return the path of a copy. It differs from the asset's own, which the service worker looks for.
 * @param {string} name
 */
function pathOf(name) {
  if (name !== SNAPSHOT) return `${BOOT.assets[name]}.unpacked`;
  // A snapshot suits only the release, and the version of the browser, that made it.
  const browser = navigator.userAgent.replace(/\W/g, "");
  return `${document.documentElement.dataset.script}.${browser}.snapshot`;
}

/** Say whether there may be copies. The service worker has control only after an earlier visit. */
export function mayHaveCopies() {
  try {
    return isOwnSite() && Boolean(navigator.serviceWorker.controller);
  } catch {
    return false; // there are no service workers without HTTPS, or in a sandbox
  }
}

/**
 * Resolve with the copy of an asset or of the snapshot, or with undefined if none can be read.
 * @param {string} name
 * @returns {Promise<Bytes | undefined>}
 */
export async function readCopy(name) {
  if (!mayHaveCopies()) return undefined;
  try {
    const copy = await caches.match(pathOf(name), { cacheName: cacheName() });
    return copy && new Uint8Array(await copy.arrayBuffer());
  } catch {
    return undefined;
  }
}

/**
 * Set aside a copy of an asset, because its own bytes are about to be handed to the worker.
 * @param {string} name
 * @param {Bytes} bytes
 */
export function keepCopy(name, bytes) {
  if (isOwnSite()) unstored.set(name, bytes.slice());
}

/** Store the copies that have been set aside, and remove any from other releases. */
export async function storeCopies() {
  const copies = [...unstored];
  unstored.clear();
  if (!copies.length) return;
  try {
    const cache = await caches.open(cacheName());
    for (const [name, bytes] of copies) await cache.put(pathOf(name), new Response(bytes));
    const presentPaths = [...Object.keys(BOOT.assets), SNAPSHOT].map(pathOf);
    for (const request of await cache.keys()) {
      if (!presentPaths.some((each) => request.url.endsWith(each))) await cache.delete(request);
    }
  } catch {
    // Storage may be full or forbidden. The next visit then starts as this one did.
  }
}

/** Remove every copy. */
export function forgetCopies() {
  if (mayHaveCopies()) caches.delete(cacheName()).catch(() => {});
}

/**
 * Decide whether Python is to start from a snapshot, or to take one.
 * @returns {Promise<SnapshotPlan>}
 */
export async function planSnapshot() {
  const restore = await readCopy(SNAPSHOT);
  return { restore, take: isOwnSite() && !restore };
}

/**
 * Set aside a snapshot for the next visit.
 * @param {Bytes} snapshot
 */
export function keepSnapshot(snapshot) {
  unstored.set(SNAPSHOT, snapshot);
}
