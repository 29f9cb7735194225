// The service worker. It keeps a complete copy of the site in a cache, so that it works offline.
//
// A release is one build of the site, and each release has a cache of its own. `RELEASE` is a
// global that the build writes before this script. It has the release's name, and the path and hash
// of each of its files. An asset is a file under assets/, named by a hash of its content.
//
// The scope is the URL of the site's folder, and every path here is relative to it. A page sends
// this worker a message to ask whether the copy is complete, before it promises to work offline.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
/** Several copies of the site may share an origin and its caches, so a name includes the scope. */
const CACHE_PREFIX = `dipolelab ${scope} `;
const CACHE_NAME = CACHE_PREFIX + RELEASE.name;

/**
 * Say whether a file is an asset. An asset's name fixes its content, so any copy of it is right.
 * @param {string} path
 */
function isAsset(path) {
  return path.startsWith("assets/");
}

/**
 * Get one file of this release. Whatever is fetched must have the expected hash, or this fails.
 * @param {string} path
 * @param {string} integrity the expected hash
 */
async function download(path, integrity) {
  // The browser probably has a copy of an asset already. Its copy of any other file may be stale.
  if (isAsset(path)) {
    const fromAnyRelease = await caches.match(path);
    if (fromAnyRelease) return fromAnyRelease;
    const fromHttpCache = await fetch(path, { integrity, cache: "force-cache" }).catch(() => {});
    if (fromHttpCache) return fromHttpCache;
  }
  return fetch(path, { integrity, cache: "reload" });
}

/**
 * Put into the cache each file of this release that it lacks. This is needed after installation
 * too, because another project on the same origin can delete our cache.
 */
async function fillCache() {
  const cache = await caches.open(CACHE_NAME);
  for (const [path, integrity] of Object.entries(RELEASE.files)) {
    if (await cache.match(path)) continue;
    const { body, headers } = await download(path, integrity);
    // A new Response forgets any redirect. Browsers refuse to open a page from a redirected one.
    await cache.put(path, new Response(body, { headers }));
  }
}

/**
 * Store this release, and take over from the previous worker at once. If any file is missing or has
 * the wrong hash, the installation fails, and the previous release stays in use.
 */
async function install() {
  await fillCache();
  await worker.skipWaiting();
}

/**
 * Answer a request for one of the site's files from the cache, or else from the network.
 * @param {Request} request
 * @param {string} path
 */
async function respondTo(request, path) {
  // A page of an earlier release may still be open, so its assets are looked for in every cache.
  const cached = await caches.match(path, isAsset(path) ? {} : { cacheName: CACHE_NAME });
  return cached ?? fetch(request);
}

/**
 * Delete the caches of earlier releases, unless an open page may still need them.
 * That is safe only if the page that sent the message is of this release, and is the only one open.
 * @param {string} pageScript the path of that page's script, which tells which release it is of
 */
async function deleteEarlierReleases(pageScript) {
  const isPageOfThisRelease = pageScript in RELEASE.files;
  if (!isPageOfThisRelease) return;
  const openPages = await worker.clients.matchAll();
  if (openPages.length > 1) return;
  // A cache that is newer than ours is kept, because a later release may be installing into it.
  const names = await caches.keys(); // oldest first
  const earlierNames = names.slice(0, names.indexOf(CACHE_NAME));
  for (const name of earlierNames) {
    if (name.startsWith(CACHE_PREFIX)) await caches.delete(name);
  }
}

/**
 * Fetch whatever the cache lacks, and then tell the page that asked whether the cache is complete.
 * @param {ExtendableMessageEvent} message its data is the path of that page's script
 */
async function checkCacheForPage({ data: pageScript, ports }) {
  const isComplete = await fillCache().then(
    () => true,
    () => false,
  );
  if (isComplete) await deleteEarlierReleases(pageScript);
  ports[0]?.postMessage(isComplete); // a page of an earlier release may have sent no port
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(checkCacheForPage(event)));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const relativeUrl = request.url.slice(scope.length);
  const path = relativeUrl.replace(/[?#].*/s, "") || "index.html";
  if (isAsset(path) || path in RELEASE.files) event.respondWith(respondTo(request, path));
});
