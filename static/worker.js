// @ts-check
// Starts a worker: a solver on the module that the page sends, or the file worker on its own.

/** @typedef {(options?: { module_or_path: WebAssembly.Module }) => Promise<unknown>} Start */

/**
 * @param {WebAssembly.Module} pageModule
 * @returns {Promise<unknown>}
 */
async function start(pageModule) {
  const isSolver = self.name === "solver";
  /** @type {{ default: Start }} */
  const loader = await import(new URL(isSolver ? "page.js" : "files.js", location.href).href);
  return isSolver ? loader.default({ module_or_path: pageModule }) : loader.default();
}

// The page hears of errors, but not of rejected promises.
addEventListener("message", ({ data }) => start(data).catch(reportError), { once: true });
