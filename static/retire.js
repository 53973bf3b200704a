// @ts-check
// Stands in for the service worker under `make serve`. A browser that has installed one at that
// address finds this as its update, and is rid of it.

const retiring = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

retiring.addEventListener("install", () => retiring.skipWaiting());
retiring.addEventListener("activate", (event) =>
  event.waitUntil(retiring.registration.unregister()),
);
