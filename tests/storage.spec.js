import { readFileSync } from "node:fs";
import { App, CHROMIUM_ONLY, expect, slotwise, THIRD_SAMPLE, test } from "./support/app.js";

/** Reads every stored document, after replacing each with `text` if one is given. */
function storedTexts(page, text) {
  return page.evaluate(async (text) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const store = (await done(indexedDB.open("slotwise")))
      .transaction("documents", "readwrite")
      .objectStore("documents");
    for (const key of text ? await done(store.getAllKeys()) : []) store.put(text, key);
    return done(store.getAll());
  }, text);
}

test("unfinished input is back after a reload", async ({ app }) => {
  await app.open("socks");
  await app.typeIn(1, 1, "lots");
  await app.reload();
  await expect(app.cell(1, 1)).toHaveText("lots");
  await app.click("Text");
  await app.text.fill("2 2\n1");
  await app.reload();
  await expect(app.text).toHaveValue("2 2\n1");
});

test("a timetable is back as it was, and earlier documents are in Recent", async ({
  app,
  page,
}) => {
  await app.solve("timetable", THIRD_SAMPLE, "1,498");
  await page.getByLabel("Title").fill("Spring");
  const starts = await app.starts();
  await app.reload();
  expect(await app.starts()).toEqual(starts);
  await app.click("Examples", /^Contest sample 1/);
  await app.reload();
  await expect(app.score).toHaveText("54");
  await app.click("Recent", /^Spring/);
  await expect(app.score).toHaveText("1,498");
  expect(await app.starts()).toEqual(starts);
});

test("an autosave of the first release still opens", async ({ app, page, site }) => {
  await page.route("**/blank", (route) =>
    route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto(`${site.url}blank`);
  await page.evaluate(
    async (text) => {
      const request = indexedDB.open("slotwise", 1);
      request.onupgradeneeded = () => {
        request.result.createObjectStore("documents").put(text, "1-1");
        request.result
          .createObjectStore("listings")
          .put(["1-1", "timetable", "Small school", 1, 1], "1-1");
      };
      await new Promise((resolve) => request.addEventListener("success", resolve));
    },
    readFileSync("crates/formats/tests/fixtures/timetable-v1.json", "utf8"),
  );
  await app.open();
  await expect(page.getByLabel("Title")).toHaveValue("Small school");
  await expect(app.cards.first()).toHaveAccessibleName(/^Maths.*Mon period 1, pinned/);
});

test("a saved file opens in the page and on the command line", async ({ app }) => {
  await app.open("dance");
  const takings = await app.score.textContent();
  const file = await app.download("Save");
  expect(`€${slotwise(["dance"], file)}`).toBe(`${takings}\n`);
  await app.click("New");
  await expect(app.score).toHaveText("0");
  await app.openFile("course.slotwise.json", file);
  await expect(app.score).toHaveText(takings);
});

test("two tabs do not overwrite each other", async ({ app, context, site }) => {
  await app.solve("socks", "1 1\n2\n", "2");
  await app.autosaved();
  const other = new App(await context.newPage(), site);
  await other.open("socks");
  await other.typeIn(1, 1, "40");
  await other.autosaved();
  await app.typeIn(1, 1, "600");
  await expect(app.notices).toContainText("Another tab");
  await app.reload();
  await other.reload();
  await expect(app.score).toHaveText("600");
  await expect(other.score).toHaveText("40");
});

test("opening a timetable elsewhere, or again, makes no copy of it", async ({
  app,
  context,
  site,
}) => {
  await app.solve("timetable", THIRD_SAMPLE, "1,498");
  await app.autosaved();
  const other = new App(await context.newPage(), site);
  await other.open();
  await other.click("Recent", /^Pasted/);
  await other.autosaved();
  await app.click("Recent", /^Pasted/);
  await app.typeIn(1, 1, "2");
  await app.autosaved();
  await app.click("Undo", "Undo");
  await app.autosaved();
  await app.click("Recent");
  await expect(app.button(/^Pasted/)).toHaveCount(1);
});

test("unreadable storage is reported and left as it is", async ({ app, page }) => {
  await app.solve("socks", "1 1\n2\n", "2");
  await app.autosaved();
  await storedTexts(page, "{damaged");
  await page.reload();
  await expect(app.notices).toContainText("could not be opened");
  await app.typeIn(1, 1, "9");
  await app.autosaved();
  expect(await storedTexts(page)).toEqual(["{damaged", expect.stringContaining("Closing-down")]);
});

for (const [trouble, owner, method] of [
  ["blocked", "IDBFactory", "open"],
  ["full", "IDBObjectStore", "put"],
]) {
  test(`${trouble} storage is reported, and a file can still be saved`, async ({ app, page }) => {
    await page.addInitScript(
      ([owner, method]) => {
        globalThis[owner].prototype[method] = () => {
          throw new DOMException("Refused", "QuotaExceededError");
        };
      },
      [owner, method],
    );
    await app.open("socks");
    await app.typeIn(1, 0, "Mine");
    await expect(app.notices).toContainText("not being autosaved");
    expect(String(await app.download("Save a file"))).toContain("Mine");
  });
}

test(
  "autosave goes on after the browser has closed its database",
  CHROMIUM_ONLY,
  async ({ app, page, context, site }) => {
    await app.solve("socks", "1 1\n2\n", "2");
    await app.autosaved();
    const browser = await context.newCDPSession(page);
    await browser.send("Storage.clearDataForOrigin", {
      origin: new URL(site.url).origin,
      storageTypes: "indexeddb",
    });
    await app.typeIn(1, 1, "8");
    await app.reload();
    await expect(app.score).toHaveText("8");
  },
);

for (const isGranted of [true, false]) {
  test(`lasting storage is asked for once there is work, and ${isGranted ? "granted" : "its refusal is shown"}`, async ({
    app,
    page,
  }) => {
    await page.addInitScript((isGranted) => {
      window.asked = 0;
      if (navigator.storage) navigator.storage.persist = async () => ++window.asked && isGranted;
    }, isGranted);
    await app.open("socks");
    await app.autosaved();
    expect(await page.evaluate("asked")).toBe(0);
    for (const name of ["Mine", "Ours"]) {
      await app.typeIn(1, 0, name);
      await app.autosaved();
    }
    expect(await page.evaluate("asked")).toBe(1);
    await expect(app.button("Autosave may be erased")).toHaveCount(isGranted ? 0 : 1);
    if (isGranted) return;
    await app.click("Autosave may be erased");
    await expect(app.notices).toContainText("has not promised to keep it");
    expect(String(await app.download("Save a file"))).toContain("Ours");
  });
}
