// @ts-check
// Starts the app, says so if that fails, and then installs it for use without a network.

/** Not under `make serve`, or it would go on answering for whatever has the port next. */
const WORKS_OFFLINE = true;
/** Leaves the network to the first answer before the whole release is fetched. */
const INSTALL_DELAY_MS = 1500;

/**
 * @param {string} name
 * @returns {Promise<void>}
 */
async function start(name) {
  /** @type {{ default: () => Promise<unknown> }} */
  const loader = await import(new URL(name, import.meta.url).href);
  await loader.default();
}

/** @type {(name: string) => Promise<unknown>} */
const loadStyles = (name) =>
  new Promise((onload, onerror) => {
    const href = new URL(`styles/${name}.css`, import.meta.url).href;
    const link = { rel: "stylesheet", href, onload, onerror };
    document.head.append(Object.assign(document.createElement("link"), link));
  });

/** @type {Promise<unknown> | undefined} */
let office;

// `src/office/link.rs` has the other ends of these events.
addEventListener("office-wanted", async () => {
  office ??= Promise.all([start("files.js"), loadStyles("office"), loadStyles("paper")]);
  const outcome = await office.then(
    () => "office-ready",
    () => "office-failed",
  );
  dispatchEvent(new Event(outcome));
});

/** @param {ServiceWorkerContainer} container */
function install(container) {
  const wasInstalled = container.controller !== null;
  container.addEventListener("controllerchange", () => {
    if (wasInstalled) dispatchEvent(new Event("slotwise-updated"));
  });
  // Without it the app still works; it only needs the network next time.
  setTimeout(() => container.register("offline.js").catch(() => {}), INSTALL_DELAY_MS);
}

start("page.js").then(
  () => WORKS_OFFLINE && navigator.serviceWorker && install(navigator.serviceWorker),
  (/** @type {unknown} */ error) => {
    const message = document.getElementById("splash-message");
    if (message) {
      message.textContent = `Slotwise could not load its WebAssembly. Check the connection and reload, or try a current browser. (${error})`;
    }
  },
);
