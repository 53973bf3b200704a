// The app as a test sees it. Any console error or request to another origin fails the test.

import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { serve } from "./server.js";

export const THIRD_SAMPLE =
  "5 7 10\n1 3 6 0 1 2 4\n0 3 0 6 5 1 4\n3 5 1 2 3 2 4\n2 3 1 1 4 1 2\n2 4 3 2 4 3 2\n";

/** For a test that needs what Playwright can do only there: paper sizes, touch, or a look into workers. */
export const CHROMIUM_ONLY = { tag: "@chromium" };

export class App {
  constructor(page, site) {
    this.page = page;
    this.site = site;
    this.isChromium = page.context().browser().browserType().name() === "chromium";
    this.score = page.locator(".picture:not(.stale) .score .value");
    this.answer = page.getByRole("region", { name: "Answer" });
    this.headline = page.locator(".picture:not(.stale) .answers");
    this.notices = page.locator(".notices");
    this.dialog = page.getByRole("dialog");
    this.text = page.getByLabel("Contest text");
    this.cards = page.locator(".picture:not(.stale) .card");
  }

  async open(route = "timetable") {
    await this.page.goto(`${this.site.url}#/${route}`);
    await expect(this.page.locator(`nav [aria-current][href="#/${route}"]`)).toBeVisible();
    await expect(this.score).toBeVisible();
  }

  /** The large example, with its search stopped at a whole timetable. */
  async openNorthgate() {
    await this.open();
    await this.click("Examples", /^Northgate/);
    await this.stopOnceWhole();
  }

  async stopOnceWhole() {
    await expect(this.headline).toContainText("All musts met", { timeout: 120_000 });
    // The search may have ended by itself.
    await this.page.evaluate(() => document.querySelector(".searching + button")?.click());
    await expect(this.page.locator(".searching")).toHaveCount(0);
  }

  /** Types a row of a list, and agrees to each new name. */
  async addRow(noun, cells) {
    await this.click(`Add ${noun}`);
    await this.type(`${cells.join("\t")}\n`);
    if (await this.dialog.isVisible()) await this.click("Add");
  }

  /** Drafts a rule from the menu. Returns its line. */
  async draftRule(search) {
    await this.click("Add a rule");
    await this.dialog.getByLabel("Search").fill(search);
    await this.press("Enter");
    return this.page.locator(".rule.draft");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: typeof name === "string" });
  }

  async click(...names) {
    for (const name of names) await this.button(name).first().click();
  }

  async paste(text) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  /** Opens a page, pastes a problem and waits for its score. */
  async solve(route, text, score) {
    await this.open(route);
    await this.paste(text);
    await expect(this.page.getByLabel("Title")).toHaveValue("Pasted problem");
    await expect(this.score).toHaveText(score ?? /\d/);
  }

  /** Playwright cannot begin a drag of the browser's own in Firefox, so there its events are made. */
  async drag(source, target) {
    if (this.isChromium) return source.dragTo(target);
    const dataTransfer = await this.page.evaluateHandle(() => new DataTransfer());
    await source.dispatchEvent("dragstart", { dataTransfer });
    await target.dispatchEvent("drop", { dataTransfer });
  }

  async openFile(name, content) {
    const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
    // In Firefox, Playwright misses a page's second chooser.
    if (!this.isChromium) return this.page.locator("#file").setInputFiles(file);
    const chooser = this.page.waitForEvent("filechooser");
    await this.click("Open");
    await (await chooser).setFiles(file);
  }

  /** Row 0 and column 0 are the headers. */
  cell(row, column) {
    return this.page.locator(`.cell[data-row="${row}"][data-column="${column}"]`);
  }

  async press(keys) {
    for (const key of keys.split(" ")) await this.page.keyboard.press(key);
  }

  /** Types text, with tabs and line breaks as their keys. */
  async type(text) {
    for (const piece of text.split(/(\t)/))
      await (piece === "\t" ? this.press("Tab") : this.page.keyboard.type(piece));
  }

  /** In Firefox, Playwright's `fill` does not always replace the text of a field for numbers. */
  async typeOver(field, text) {
    await field.press("ControlOrMeta+A");
    await field.pressSequentially(text);
  }

  async typeIn(row, column, text) {
    await this.cell(row, column).click();
    await this.page.keyboard.type(text);
    await this.press("Enter");
  }

  async download(name) {
    if (!this.isChromium) return this.#offeredBy(name);
    const download = this.page.waitForEvent("download");
    await this.click(name);
    return readFile(await (await download).path());
  }

  /** Playwright does not hear of Firefox's downloads, so this takes the file that the page offers. */
  async #offeredBy(name) {
    await this.page.evaluate(() => {
      const create = URL.createObjectURL;
      window.offered = new Promise((resolve) => {
        URL.createObjectURL = (file) => {
          URL.createObjectURL = create;
          resolve(file.arrayBuffer().then((bytes) => new Uint8Array(bytes).toBase64()));
          return create(file);
        };
      });
    });
    await this.click(name);
    return Buffer.from(await this.page.evaluate(() => window.offered), "base64");
  }

  async savedSchool() {
    return JSON.parse(await this.download("Save")).document.content.timetable;
  }

  /** The start of every class, in the order of the courses. */
  async starts() {
    await expect(
      this.page.locator(".picture:not(.stale) .score:not(:has(.searching))"),
    ).toBeVisible();
    return (await this.savedSchool()).courses.flatMap((course) =>
      course.classes.map((state) => state.start),
    );
  }

  /** Waits until the autosave has caught up, which is when the page would let itself be closed. */
  async autosaved() {
    const mayClose = () => dispatchEvent(new Event("beforeunload", { cancelable: true }));
    await expect.poll(() => this.page.evaluate(mayClose)).toBe(true);
  }

  async reload() {
    await this.autosaved();
    await this.page.reload();
  }
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const site = await serve();
    await use(site);
    site.close();
  },
  /** Errors that the test causes on purpose. */
  expectedErrors: [null, { option: true }],
  app: async ({ page, context, site, expectedErrors }, use) => {
    const errors = [];
    context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    context.on("weberror", (error) => errors.push(error.error().message));
    context.on("request", (request) => {
      if (
        !request
          .url()
          .replace(/^blob:/, "")
          .startsWith(new URL(site.url).origin)
      )
        errors.push(request.url());
    });
    await use(new App(page, site));
    expect(errors.filter((error) => !expectedErrors?.test(error))).toEqual([]);
  },
});

/** Runs the command line, which `cargo test` has built. */
export function slotwise(args, input) {
  return execFileSync("target/debug/slotwise", args, { input, encoding: "utf8", stdio: "pipe" });
}

/** A contest table with about twenty classes for everyone. */
export function largeTable(size, rooms = size) {
  const count = (group, professor) => Number((group * 7 + professor * 11) % size < 20);
  const rows = Array.from({ length: size }, (_, group) =>
    Array.from({ length: size }, (_, professor) => count(group, professor)).join(" "),
  );
  return `${size} ${size} ${rooms}\n${rows.join("\n")}\n`;
}

export { expect };
