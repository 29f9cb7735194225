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
 * Store a copy, and remove any from other releases.
 * @param {string} name
 * @param {Bytes} bytes
 */
export async function keepCopy(name, bytes) {
  if (!isOwnSite()) return;
  // The bytes may go to the worker as soon as this pauses. WebKit's Response would not copy them
  // until later, and would then find them empty.
  const copy = new Response(bytes.slice());
  try {
    const cache = await caches.open(cacheName());
    await cache.put(pathOf(name), copy);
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
 * Store a snapshot for the next visit.
 * @param {Bytes} snapshot
 */
export function keepSnapshot(snapshot) {
  keepCopy(SNAPSHOT, snapshot);
}
