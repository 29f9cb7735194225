// The service worker: it keeps one whole release, and answers from that without the network.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
/** Several copies of the lab may share an origin, and so its caches. */
const FAMILY = `dipolelab ${scope} `;
const OWN = FAMILY + RELEASE.name;

/** An asset is named by its content, so any release's copy of it is the right one. */
const isAsset = (/** @type {string} */ path) => path.startsWith("assets/");

/** It fails, and leaves the last release in place, unless every file is this release's. */
async function install() {
  const cache = await caches.open(OWN);
  for (const [path, integrity] of Object.entries(RELEASE.files)) {
    // The page has just loaded most assets, and the browser has them. Other files may be stale.
    const from = (/** @type {RequestCache} */ cache) => fetch(path, { integrity, cache });
    const held =
      isAsset(path) &&
      ((await caches.match(path)) ?? (await from("force-cache").catch(() => null)));
    const { body, headers } = held || (await from("reload"));
    await cache.put(path, new Response(body, { headers })); // a redirected one could not open a page
  }
  await worker.skipWaiting();
}

/**
 * @param {Request} request
 * @param {string} path
 */
async function answer(request, path) {
  // A page of an earlier release may still be open, and asks for its own assets.
  const held = await caches.match(path, isAsset(path) ? {} : { cacheName: OWN });
  return held ?? fetch(request);
}

/**
 * Earlier releases go once the only open page is of this one.
 * @param {string} asset that page's own script
 */
async function tidy(asset) {
  if (!(asset in RELEASE.files) || (await worker.clients.matchAll()).length > 1) return;
  const names = await caches.keys();
  for (const name of names.slice(0, names.indexOf(OWN))) {
    if (name.startsWith(FAMILY)) await caches.delete(name);
  }
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(tidy(event.data)));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/s, "") || "index.html";
  if (isAsset(path) || path in RELEASE.files) event.respondWith(answer(request, path));
});
