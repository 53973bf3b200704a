// Makes the manual's pictures from the built site, by doing what the manual says.

import { readFileSync, writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/support/browsers.js";
import { serve } from "../tests/support/server.js";
import { encode, film } from "./film.mjs";

/** @typedef {import("@playwright/test").Page} Page */

const viewport = { width: 1366, height: 768 };
/** Long enough for a small school to settle. */
const SEARCH_MS = 8_000;

/**
 * @param {Page} page
 * @param {(string | RegExp)[]} names
 */
async function click(page, ...names) {
  for (const name of names) await page.getByRole("button", { name, exact: true }).first().click();
}

/**
 * The README's animation: a whole school is solved, and then a lesson is picked up.
 * @param {Page} page
 */
async function solving(page) {
  await click(page, "Examples", /^Northgate/);
  await page.locator(".chip").first().waitFor();
  await click(page, "Fill the window");
  const frames = await film(page, 7_000);
  await click(page, "Stop");
  await page.locator(".chip").nth(40).click();
  frames.push(...(await film(page, 2_000)));
  writeFileSync("docs/images/studio.gif", encode(frames));
}

/**
 * The steps of `docs/first-timetable.md`.
 * @param {Page} page
 */
async function firstTimetable(page) {
  /** @param {string} name */
  const picture = async (name) => {
    await page.waitForTimeout(SEARCH_MS);
    if (await page.locator(".searching").isVisible()) await click(page, "Stop");
    await page.mouse.move(0, 0);
    await page.waitForTimeout(500);
    await page.screenshot({ path: `docs/images/${name}.png` });
  };
  const list = readFileSync("docs/teaching-list.csv", "utf8");
  await page.evaluate((text) => navigator.clipboard.writeText(text), list);
  await page.keyboard.press("ControlOrMeta+V");
  await click(page, "Read it another way");
  await page
    .getByRole("dialog")
    .getByLabel("Week")
    .selectOption("Monday to Friday, subjects spread out");
  await picture("reading");
  await click(page, "Use this", "Dismiss");
  await page.getByLabel("Title").fill("Brook School");

  await click(page, "Rules");
  for (const rule of ["Pupils start in the first", "Teachers have few gaps"])
    await page.getByLabel(rule).check();
  await click(page, "Add a rule");
  await page.getByRole("dialog").getByLabel("Search").fill("comes in at most days");
  await page.keyboard.press("Enter");
  const draft = page.locator(".rule.draft");
  await draft.getByRole("button", { name: "Every teacher" }).click();
  await page.getByRole("dialog").getByText("Petit", { exact: true }).click();
  if (await page.getByRole("dialog").isVisible()) await click(page, "Done");
  await draft.getByLabel("Number").fill("2");
  await click(page, "Add");
  await page.getByText("Proved impossible").first().waitFor();
  await picture("conflict");
  await page.getByLabel("Number").last().fill("4");
  await page.getByText("musts met").first().waitFor();

  await picture("rules");
  await click(page, "Export", /^Print/);
  await page.getByLabel("What", { exact: true }).selectOption("Master timetable of groups");
  await picture("print");
}

const site = await serve();
const browser = await chromium.launch(launchOptions);
try {
  for (const scene of [firstTimetable, solving]) {
    const reducedMotion = scene === solving ? "no-preference" : "reduce";
    const page = await browser.newPage({
      viewport,
      reducedMotion,
      permissions: ["clipboard-write"],
    });
    await page.goto(site.url);
    await page.locator(".score").waitFor();
    await scene(page);
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
