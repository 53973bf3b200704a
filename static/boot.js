// @ts-check
// Starts the app, says so if that fails, and then installs it for use without a network.

/** Leaves the network to the first answer before the whole release is fetched. */
const INSTALL_DELAY_MS = 1500;

/** @returns {Promise<void>} */
async function start() {
  /** @type {{ default: () => Promise<unknown> }} */
  const page = await import(new URL("page.js", import.meta.url).href);
  await page.default();
}

/** @param {ServiceWorkerContainer} container */
function install(container) {
  const wasInstalled = container.controller !== null;
  container.addEventListener("controllerchange", () => {
    if (wasInstalled) dispatchEvent(new Event("slotwise-updated"));
  });
  // Without it the app still works; it only needs the network next time.
  setTimeout(() => container.register("offline.js").catch(() => {}), INSTALL_DELAY_MS);
}

start().then(
  () => navigator.serviceWorker && install(navigator.serviceWorker),
  (/** @type {unknown} */ error) => {
    const message = document.getElementById("splash-message");
    if (message) {
      message.textContent = `Slotwise could not load its WebAssembly. Check the connection and reload, or try a current browser. (${error})`;
    }
  },
);
