// Drives the app's solver worker directly, to compare it with the command line.

/**
 * Searches a contest table in a worker of the open page, until it is proven or `moves` are made.
 * @param {import("@playwright/test").Page} page
 * @param {string} table
 * @param {number} seed
 * @param {number} moves
 * @returns {Promise<{ times: number[], moves: number, seconds: number }>} `times` is day and period in turn.
 */
export function searchInWorker(page, table, seed, moves) {
  const [groups, professors, rooms, ...counts] = table.trim().split(/\s+/).map(Number);
  const people = Array.from({ length: groups + professors }, (_, index) => ({
    role: index < groups ? "Group" : "Professor",
    unavailable: [],
  }));
  const classes = counts.flatMap((count, cell) =>
    Array.from({ length: count }, () => ({
      people: [Math.floor(cell / professors), groups + (cell % professors)],
      length: 1,
    })),
  );
  const school = {
    week: { days: 6, periods: 7, day_cost: 2, breaks: [] },
    rooms,
    people,
    classes,
    spreads: [],
  };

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
      worker.postMessage({ Search: [school, { seed, start: "Afresh", prove: true }] });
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
