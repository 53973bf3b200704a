// Drives the app's solver worker directly, to compare it with the command line.

/**
 * The bytes that the app sends its worker for a table, caught in a page of their own.
 * @param {import("@playwright/test").Page} page
 * @param {string} table
 * @returns {Promise<number[]>}
 */
async function packedSchool(page, table) {
  const other = await page.context().browser()?.newPage({ serviceWorkers: "block" });
  if (!other) throw new Error("The page has no browser.");
  await other.goto(page.url().replace(/#.*|$/, "#/timetable"));
  await other.locator(".score:not(:has(.searching)) .value").waitFor();
  const school = await other.evaluate(
    (text) =>
      new Promise((resolve) => {
        const post = Worker.prototype.postMessage;
        Worker.prototype.postMessage = function (/** @type {any} */ message) {
          if (message.Search) resolve([...message.Search[0]]);
          else post.call(this, message);
        };
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      }),
    table,
  );
  await other.close();
  return school;
}

/**
 * Searches a contest table in a worker of the open page, until it is proven or `moves` are made.
 * @param {import("@playwright/test").Page} page
 * @param {string} table
 * @param {number} seed
 * @param {number} moves
 * @returns {Promise<{ times: number[], moves: number, seconds: number }>} `times` is day and period in turn.
 */
export async function searchInWorker(page, table, seed, moves) {
  const school = await packedSchool(page, table);
  return page.evaluate(
    async ({ school, seed, moves }) => {
      const release = document
        .querySelector("meta[name=slotwise-release]")
        ?.getAttribute("content");
      const worker = new Worker(`${release}worker.js`, { name: "solver" });
      /** @type {() => Promise<any>} */
      const reply = () =>
        new Promise((resolve) =>
          worker.addEventListener("message", (event) => resolve(event.data), { once: true }),
        );
      worker.postMessage(await WebAssembly.compileStreaming(fetch(`${release}page_bg.wasm`)));
      await reply();
      const began = performance.now();
      worker.postMessage({
        Search: [Uint8Array.from(school), { seed, start: "Afresh", prove: true }],
      });
      /** @type {Iterable<number>} */
      let times = [];
      for (;;) {
        const [progress, frames] = (await reply()).Searched;
        times = frames.at(-1)?.times ?? times;
        if (progress.moves >= moves || progress.score.fatigue === progress.bound.value) {
          worker.terminate();
          return {
            times: [...times],
            moves: progress.moves,
            seconds: (performance.now() - began) / 1000,
          };
        }
        worker.postMessage({ Continue: moves });
      }
    },
    { school, seed, moves },
  );
}
