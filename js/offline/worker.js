// The service worker: it keeps one whole release, and answers from that without the network.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
/** Several copies of the lab may share an origin, and so its caches. */
const FAMILY = `dipolelab ${scope} `;
const OWN = FAMILY + RELEASE.name;

/** An asset is named by its content, so any release's copy of it is the right one. */
const isAsset = (/** @type {string} */ path) => path.startsWith("assets/");

/**
 * Fetch one file of this release. It fails unless the content has the expected hash.
 * @param {string} path
 * @param {string} integrity
 */
async function download(path, integrity) {
  // The page has just loaded most assets, and the browser has them. Other files may be stale.
  if (isAsset(path)) {
    const held = await caches.match(path);
    const recent = held ?? (await fetch(path, { integrity, cache: "force-cache" }).catch(() => {}));
    if (recent) return recent;
  }
  return fetch(path, { integrity, cache: "reload" });
}

/**
 * Put into the cache each file of this release that it lacks. This is needed after installation
 * too, because another project on the same origin can delete our cache.
 */
async function fillCache() {
  const cache = await caches.open(OWN);
  for (const [path, integrity] of Object.entries(RELEASE.files)) {
    if (await cache.match(path)) continue;
    const { body, headers } = await download(path, integrity);
    await cache.put(path, new Response(body, { headers })); // a redirected one could not open a page
  }
}

/** It fails, and leaves the last release in place, unless every file is this release's. */
async function install() {
  await fillCache();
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

/**
 * Tell a page whether the whole lab is kept, after fetching whatever was missing.
 * @param {ExtendableMessageEvent} message its data is the path of that page's own script
 */
async function check({ data, ports }) {
  const isWhole = await fillCache().then(
    () => true,
    () => false,
  );
  if (isWhole) await tidy(data);
  ports[0]?.postMessage(isWhole); // a page of an earlier release expects no reply
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(check(event)));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/s, "") || "index.html";
  if (isAsset(path) || path in RELEASE.files) event.respondWith(answer(request, path));
});
