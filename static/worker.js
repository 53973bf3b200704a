// @ts-check
// Starts the WebAssembly module that this worker is named after.

importScripts(`${self.name}.js`);

/** @type {(options: { module_or_path: string }) => Promise<unknown>} */
// @ts-expect-error The script imported above defines it.
const start = wasm_bindgen;

// The page hears of errors, but not of rejected promises.
start({ module_or_path: `${self.name}_bg.wasm` }).catch((error) => reportError(error));
