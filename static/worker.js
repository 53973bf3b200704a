// @ts-check
// Starts a worker: a solver on the module that the page sends, or the file worker on its own.

/** @typedef {(options: { module_or_path: string | WebAssembly.Module }) => Promise<unknown>} Start */

/**
 * @param {WebAssembly.Module} pageModule
 * @returns {Promise<unknown>}
 */
async function start(pageModule) {
  if (self.name === "solver") {
    /** @type {{ default: Start }} */
    const page = await import(new URL("page.js", location.href).href);
    return page.default({ module_or_path: pageModule });
  }
  importScripts("files.js");
  /** @type {Start} */
  // @ts-expect-error The script imported above defines it.
  const startFiles = wasm_bindgen;
  return startFiles({ module_or_path: "files_bg.wasm" });
}

// The page hears of errors, but not of rejected promises.
addEventListener("message", ({ data }) => start(data).catch(reportError), { once: true });
