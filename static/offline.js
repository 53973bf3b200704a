// @ts-check
// The service worker. It keeps whole releases, each in a cache of its own.

/** The build fills these in. */
const RELEASE = "";
/** @type {string[]} */
const FILES = [];

/** Tabs that are still open may need the files of earlier releases. */
const RELEASES_KEPT = 3;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const prefix = `slotwise ${worker.registration.scope} `;
const current = prefix + RELEASE;

/** Fetches everything or fails, so that half a release never takes over. */
async function install() {
  const cache = await caches.open(current);
  await cache.addAll([
    ...FILES,
    new Request("./", { cache: "reload" }),
    new Request("manifest.json", { cache: "reload" }),
  ]);
  const page = await (await cache.match("./"))?.text();
  if (!page?.includes(RELEASE)) {
    await caches.delete(current);
    throw new Error("The page on the server belongs to another release.");
  }
  await worker.skipWaiting();
}

async function activate() {
  const earlier = (await caches.keys()).filter(
    (name) => name.startsWith(prefix) && name !== current,
  );
  await Promise.all(earlier.slice(0, 1 - RELEASES_KEPT).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function respond(request) {
  const address = request.url.replace(/[?#].*/, "").replace(/index\.html$/, "");
  const kept =
    (await caches.match(address, { cacheName: current })) ?? (await caches.match(address));
  return kept ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => event.respondWith(respond(event.request)));
