// Stores the results of starting Python in the browser, so that a repeat visit starts sooner.
//
// This is done only when the lab is its own site: on the web in a tab of its own, and not opened
// from a disk, in a frame or on a course site.
//
// An asset is a file that the page downloads to run Python, such as the interpreter. It arrives as
// compressed text, and takes time to unpack. Two kinds of copy are stored. One is each binary asset
// after it has been unpacked. The other is a snapshot of Python's memory, from which Python can
// resume. Neither is essential: whatever is missing is worked out again from the assets.
//
// `BOOT.assets` gives the path of each asset's file. A path is named by the file's content, so a
// copy that is stored under it can never be out of date.

import { isOwnSite } from "../../site.js";

/** @import { Bytes } from "../bytes.js" */
/** @import { SnapshotPlan } from "./python.js" */

/** Several copies of the lab may share an origin, so each has its own cache. */
const cacheName = () => `dipolelab-warm ${new URL(".", location.href)}`;

const SNAPSHOT = "snapshot"; // the name of the snapshot's copy; no asset has this name
/**
 * Copies wait here until Python has replied, because storing them would slow its start.
 * @type {Map<string, Bytes>}
 */
const unstored = new Map();

/**
 * Return the path under which a copy is cached. It must differ from the asset's own path, under
 * which the service worker keeps the packed file for offline use.
 * @param {string} name
 */
function pathOf(name) {
  if (name !== SNAPSHOT) return `${BOOT.assets[name]}.unpacked`;
  // A snapshot suits only the release, and the version of the browser, that made it.
  // `dataset.script` identifies the release: it is the main script's path, which contains a hash.
  const browser = navigator.userAgent.replace(/\W/g, "");
  return `${document.documentElement.dataset.script}.${browser}.snapshot`;
}

/**
 * Say whether an earlier visit may have stored copies, without waiting to open the cache.
 * A service worker that controls the page is the sign of such a visit.
 */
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
 * Set aside a copy of an unpacked asset, for `storeCopies`. The bytes are duplicated, because the
 * originals are about to be handed over to the worker that runs Python.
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

/** Remove every copy. This is done if Python fails to start, since a copy may be damaged. */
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
