// Measures the app in Chromium and prints a Markdown table. `--quick` takes fewer samples.

import { execFileSync } from "node:child_process";
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/support/browsers.js";
import { serve } from "../tests/support/server.js";
import { searchInWorker } from "../tests/support/solver-worker.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {[work: string, measured: string]} Row */

const RUNS = process.argv.includes("--quick") ? 1 : 5;

let state = 1;
/** @param {number} limit */
function below(limit) {
  state = (state * 48_271) % 2_147_483_647;
  return state % limit;
}

/**
 * @param {number[]} values
 * @param {number} share
 */
function quantile(values, share) {
  return values.toSorted((one, other) => one - other)[Math.floor((values.length - 1) * share)];
}

/**
 * Everyone has about twenty classes, in the fewest rooms that the contest allows.
 * @param {number} size
 */
function timetable(size) {
  const rows = Array.from({ length: size }, () => Array(size).fill(0));
  const loads = Array(size).fill(0);
  for (let placed = 0; placed < 20 * size; ) {
    const professor = below(size);
    if (loads[professor] === 24) continue;
    loads[professor] += 1;
    rows[placed++ % size][professor] += 1;
  }
  return `${size} ${size} ${Math.ceil((20 * size) / 31.5)}\n${rows.map((row) => row.join(" ")).join("\n")}\n`;
}

/**
 * Pastes a problem into a freshly opened page, and times it until the answer is painted.
 * @param {string} route
 * @param {string} text
 * @returns {Promise<[Page, number]>}
 */
async function pasted(route, text) {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    permissions: ["clipboard-read", "clipboard-write"],
    serviceWorkers: "block",
  });
  await page.goto(`${site.url}#/${route}`);
  await page.locator(".score").waitFor();
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  const began = performance.now();
  await page.keyboard.press("ControlOrMeta+V");
  await page.waitForFunction(() => {
    const title = /** @type {HTMLInputElement} */ (document.querySelector(".title"));
    return (
      title.value === "Pasted problem" && document.querySelector(".picture:not(.stale) .score")
    );
  });
  return [page, performance.now() - began];
}

/**
 * The time between animation frames while something is done.
 * @param {Page} page
 * @param {() => Promise<unknown>} action
 * @returns {Promise<number[]>}
 */
async function frameTimes(page, action) {
  const times = await page.evaluateHandle(() => {
    /** @type {number[]} */
    const times = [];
    /** @param {number} time */
    const note = (time) => times.push(time) && requestAnimationFrame(note);
    requestAnimationFrame(note);
    return times;
  });
  await action();
  const stamps = await times.jsonValue();
  return stamps.slice(1).map((time, index) => time - stamps[index]);
}

/**
 * @param {string} work
 * @param {number[]} frames
 * @returns {Row}
 */
function frameRow(work, frames) {
  const [median, high, worst] = [0.5, 0.95, 1].map((share) => quantile(frames, share));
  const measured = `frames: median ${median.toFixed(0)} ms, 95% within ${high.toFixed(0)} ms, worst ${worst.toFixed(0)} ms`;
  return [work, measured];
}

/** @returns {Promise<Row[]>} */
async function searchSpeed() {
  const [page] = await pasted("socks", "1 1\n2\n");
  const [table, moves] = [timetable(600), 8_000_000];
  const [native, wasm] = /** @type {number[][]} */ ([[], []]);
  for (let seed = 0; seed < RUNS; seed++) {
    const args = [
      "timetable",
      "--threads=1",
      `--seed=${seed}`,
      `--moves=${moves}`,
      "--format=json",
    ];
    const result = JSON.parse(
      execFileSync("target/release/slotwise", args, {
        input: table,
        encoding: "utf8",
        maxBuffer: 2 ** 28,
      }),
    );
    native.push(result.moves / result.seconds / 1e6);
    const inBrowser = await searchInWorker(page, table, seed, moves);
    wasm.push(inBrowser.moves / inBrowser.seconds / 1e6);
  }
  await page.close();
  const [fast, slow] = [quantile(native, 0.5), quantile(wasm, 0.5)];
  const measured = `${slow.toFixed(1)} million moves a second, ${((100 * slow) / fast).toFixed(0)}% of the native ${fast.toFixed(1)}`;
  return [["The search, 600 by 600, one worker", measured]];
}

/** @returns {Promise<Row[]>} */
async function largeDance() {
  const bids = Array.from({ length: 20_000 }, () =>
    Array.from({ length: 10 }, () => 1 + below(100_000)).join(" "),
  );
  const text = `10000 10000 10\n${bids.join("\n")}\n`;
  const waits = [];
  let [page, wait] = await pasted("dance", text);
  for (waits.push(wait); waits.length < RUNS; waits.push(wait)) {
    await page.close();
    [page, wait] = await pasted("dance", text);
  }
  await page.waitForTimeout(1_000);
  await page.locator("#Bids-3-2").click();
  const scrolling = await frameTimes(page, async () => {
    for (let turn = 0; turn < 20 * RUNS; turn++) await page.mouse.wheel(0, 400);
  });
  const elements = await page.locator("*").count();
  const editing = await frameTimes(page, () =>
    page.keyboard.type("99999\n".repeat(2 * RUNS), { delay: 120 }),
  );
  await page.close();
  const median = quantile(waits, 0.5);
  return [
    [
      "A pasted dance of 20,000 people",
      `answered in ${median.toFixed(0)} ms, on a page of ${elements} elements`,
    ],
    frameRow("Scrolling its grid", scrolling),
    frameRow("Editing its cells", editing),
  ];
}

/**
 * From a key press in the grid until the sentence about the new cell is on the page.
 * @returns {Promise<Row[]>}
 */
async function askingWhy() {
  /** @type {(rows: number, columns: number, most: number) => string} */
  const table = (rows, columns, most) =>
    Array.from(
      { length: rows },
      () => `${Array.from({ length: columns }, () => 1 + below(most)).join(" ")}\n`,
    ).join("");
  const rows = [];
  for (const [route, text] of [
    ["dance", `10000 10000 10\n${table(20_000, 10, 100_000)}`],
    ["seating", `20 20 0\n${table(20, 20, 100)}-1\n`],
    ["socks", `200 16\n${table(200, 16, 10_000)}`],
  ]) {
    const [page] = await pasted(route, text);
    await page.locator('.cell[data-row="0"][data-column="2"]').click();
    // Nobody asks within a second of pasting, while the document is still being autosaved.
    await page.waitForTimeout(1_000);
    /** @type {number[]} */
    const waits = [];
    for (let turn = 0; turn < 3 * RUNS; turn++) {
      const bar = await page.locator(".why [role=status]").elementHandle();
      const timing = await page.evaluateHandle((bar) => {
        let pressed = 0;
        addEventListener(
          "keydown",
          (event) => {
            pressed = event.timeStamp;
          },
          { capture: true, once: true },
        );
        const wait = new Promise((resolve) => {
          const look = () =>
            pressed && bar?.textContent?.includes(": ") && resolve(performance.now() - pressed);
          new MutationObserver(look).observe(document.body, {
            subtree: true,
            characterData: true,
            childList: true,
          });
        });
        return { wait };
      }, bar);
      await page.keyboard.press("ArrowDown");
      waits.push(Number(await timing.evaluate(({ wait }) => wait)));
    }
    await page.close();
    const [median, longest] = [0.5, 1].map((share) => quantile(waits, share));
    rows.push(
      /** @type {Row} */ ([
        `Asking why, ${route} at contest size`,
        `${median.toFixed(0)} ms, at most ${longest.toFixed(0)}`,
      ]),
    );
  }
  return rows;
}

/** @returns {Promise<Row[]>} */
async function playback() {
  const [page] = await pasted("timetable", timetable(60));
  /** @param {string} name */
  const button = (name) => page.getByRole("button", { name, exact: true });
  const rows = [];
  for (const view of ["Master grid", "Group"]) {
    await button("Replay").waitFor();
    await button(view).click();
    await button("Replay").click();
    rows.push(
      frameRow(
        `Playback at 60 by 60, ${view} view`,
        await frameTimes(page, () => page.waitForTimeout(5_000)),
      ),
    );
  }
  await page.close();
  return rows;
}

/** 300 teachers and 5,010 lessons, in 167 groups with home rooms and the usual rules. */
function largeSchool() {
  /** @type {(count: number, word: string) => { name: string }[]} */
  const named = (count, word) =>
    Array.from({ length: count }, (_, at) => ({ name: `${word} ${at + 1}` }));
  const groups = named(167, "Form");
  const courses = groups.flatMap((_, group) =>
    named(10, "Subject").map(({ name }, subject) => ({
      subject: name,
      groups: [group],
      professors: [30 * subject + ((group + (group >> 5) * subject) % 30)],
      count: "3",
    })),
  );
  const rules = [
    { kind: "start-early", who: "every_group" },
    { kind: "most-gaps-a-week", who: "every_group" },
    { kind: "most-gaps-a-week", who: "every_teacher", number: 2, wish: "1" },
    ...groups.map((_, group) => ({ kind: "home-room", who: { group }, rooms: [group] })),
  ];
  const week = {
    days: ["Mon", "Tue", "Wed", "Thu", "Fri"],
    periods: named(8, ""),
    breaks: [],
    day_cost: "2",
  };
  const timetable = {
    week,
    groups,
    professors: named(300, "Teacher"),
    named_rooms: named(167, "Room"),
    courses,
    rules,
    spread_evenly: true,
  };
  return JSON.stringify({
    format: "slotwise",
    version: 2,
    document: { title: "", content: { timetable } },
  });
}

/** @returns {Promise<Row[]>} */
async function masterGrid() {
  const [page] = await pasted("timetable", largeSchool());
  await page.getByText("musts met").waitFor({ timeout: 120_000 });
  await page.getByRole("button", { name: "Fill the window" }).click();
  await page.getByLabel("Rows").selectOption("Teachers");
  const searching = await frameTimes(page, () => page.waitForTimeout(1_000 * RUNS));
  await page.getByRole("button", { name: "Stop" }).click();
  await page.waitForTimeout(1_000);
  await page.locator(".chip").first().hover();
  const dragging = await frameTimes(page, async () => {
    await page.mouse.down();
    await page.mouse.move(1_200, 300, { steps: 20 * RUNS });
    await page.keyboard.press("Escape");
    await page.mouse.up();
  });
  const scrolling = await frameTimes(page, async () => {
    for (let turn = 0; turn < 16 * RUNS; turn++) await page.mouse.wheel(0, 120);
  });
  await page.close();
  return [
    frameRow("The master grid of 300 teachers and 5,000 lessons, during the search", searching),
    frameRow("Picking up and dragging a lesson there", dragging),
    frameRow("Scrolling it", scrolling),
  ];
}

const site = await serve();
const browser = await chromium.launch(launchOptions);
try {
  const rows = [
    ...(await searchSpeed()),
    ...(await largeDance()),
    ...(await askingWhy()),
    ...(await playback()),
    ...(await masterGrid()),
  ];
  console.log(`| Work, in Chromium ${browser.version().split(".")[0]} | Result |\n| --- | --- |`);
  for (const row of rows) console.log(`| ${row.join(" | ")} |`);
} finally {
  await browser.close();
  site.close();
}
