// A plain file server that serves a folder under a sub-path and knows no other address.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));
const SUB_PATH = "/some/where/";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * Setting `root` on the result deploys another folder.
 * @returns {Promise<{ url: string, root: string, close: () => void }>}
 */
export async function serve() {
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url ?? "/", "http://localhost").pathname);
    const file = path === SUB_PATH ? "index.html" : path.slice(SUB_PATH.length);
    const body = path.startsWith(SUB_PATH)
      ? await readFile(join(site.root, file)).catch(() => null)
      : null;
    response.writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(file)] ?? "text/plain" });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  const site = { url: `http://127.0.0.1:${port}${SUB_PATH}`, root: DIST, close };
  return site;
}
