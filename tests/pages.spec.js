import { CHROMIUM_ONLY, expect, largeTable, slotwise, THIRD_SAMPLE, test } from "./support/app.js";
import { searchInWorker } from "./support/solver-worker.js";

const SEATING =
  "4 2 0\n5 10 8 -10\n10 3 8 -5\n4 2 1\n10 5 5 100\n-1 -1 -1 -1\n4 2 0\n10 7 8 -10\n-1 10 3 -5\n-1\n";

for (const { route, text, score, cell, typed, after, copied } of [
  {
    route: "timetable",
    text: "3 1 1\n1\n1\n1\n",
    score: "52",
    cell: [1, 1],
    typed: "2",
    after: "66",
    copied: /^66\n\n/,
  },
  {
    route: "dance",
    text: "2 3 2\n5 1\n5 1\n1 1\n2 2\n3 4\n",
    score: "15",
    cell: [1, 2],
    typed: "50",
    after: "60",
    copied: /^60\n$/,
  },
  {
    route: "seating",
    text: SEATING,
    score: "20",
    cell: [2, 1],
    typed: "30",
    after: "40",
    copied: /^40\n5\n0\n$/,
  },
  {
    route: "socks",
    text: "3 2\n2 4\n3 5\n7 9\n",
    score: "30",
    cell: [1, 1],
    typed: "22",
    after: "50",
    copied: /^32 18\n$/,
  },
]) {
  test(`${route}: paste, edit a cell, read and copy the new answer`, async ({ app, page }) => {
    await app.solve(route, text, score);
    await app.typeIn(...cell, typed);
    await expect(app.score).toHaveText(after);
    await expect(app.answer).toContainText("Proven best");
    await app.click("Copy answer");
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(copied);

    await app.click("Text");
    await expect(app.text).toHaveValue(new RegExp(`^${typed}\\b`, "m"));
    await app.text.fill(text);
    await expect(app.score).toHaveText(score);
    await app.click("Grid");
    await expect(app.cell(...cell)).not.toHaveText(typed);
  });

  test(`${route}: opens solved, and offers samples and a random problem`, async ({ app, page }) => {
    await app.open(route);
    await expect(app.answer).toContainText("Proven best");
    await app.click("Examples", /^Contest sample/);
    await expect(page.getByLabel("Title")).toHaveValue(/^Contest sample/);
    await app.click("Examples");
    await app.dialog.getByRole("textbox").first().fill("0");
    await app.click("Generate");
    await expect(app.dialog).toContainText("must be a whole number");
    await app.dialog.getByRole("textbox").first().fill("13");
    await app.click("Generate", "Text");
    await expect(app.text).toHaveValue(/^13 /);
    await expect(app.score).toHaveText(/\d/);
  });
}

test("the home page is the timetable, and the third sample gives 1498", async ({
  app,
  page,
  site,
}) => {
  await page.goto(site.url);
  await expect(page).toHaveTitle("Timetable · Slotwise");
  await app.solve("timetable", THIRD_SAMPLE, "1,498");
  await expect(app.answer).toContainText("Proved by the solo bound");
  await app.paste("2 1 8\n12\n4\n");
  await expect(app.answer).toContainText("Proved by the day bound");
});

test("seating lists its cases and says why one has no seating", async ({ app }) => {
  await app.solve("seating", SEATING, "20");
  await app.click(/^Case 3/);
  await expect(app.score).toHaveText("No valid seating");
  await expect(app.answer).toContainText("unlucky");
  await expect(app.cell(2, 2)).toHaveText("10");
});

test("a party whose only seat is blank asks for its likings", async ({ app }) => {
  await app.solve("seating", "2 1 1\n3 4\n-1\n", "No valid seating");
  await app.click("Remove seat", "Add seat");
  await expect(app.answer).toContainText("No seat has any likings");
});

test("a mistake is shown at its line or cell, and the input stays", async ({ app, page }) => {
  await app.open("dance");
  const short = "2 3 2\n5 1\n5\n1 1\n2 2\n3 4\n";
  await app.paste(short);
  await expect(app.answer).toContainText("Line 3");
  await expect(app.text).toHaveValue(short);
  await app.click("Show");
  await app.press("End Space 1");
  await expect(app.score).toHaveText("15");

  await app.click("Grid");
  await app.typeIn(2, 2, "five");
  await expect(app.cell(2, 2)).toHaveAttribute("title", /not a number/);
  await expect(app.cell(2, 2)).toHaveText("five");
  await expect(page.locator(".stale")).toContainText("15");
});

test("a newer edit cancels a search", async ({ app, page }) => {
  // A search goes on for as long as the page asks its workers for further slices.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.requests = 0;
    Worker.prototype.postMessage = function (...message) {
      window.requests += 1;
      post.apply(this, message);
    };
  });
  const requestsInASecond = async () => {
    await page.evaluate("window.requests = 0");
    await page.waitForTimeout(1_000);
    return page.evaluate("window.requests");
  };
  await app.open();
  for (const [edit, outcome] of [
    [() => app.typeIn(1, 3, "many\n"), /mistake/],
    [() => app.paste("3 1 1\n1\n1\n1\n"), /52.*Proven best/],
  ]) {
    await app.click("Examples", /^Northgate/);
    await expect(page.locator(".searching")).toBeVisible();
    await expect.poll(requestsInASecond).toBeGreaterThan(0);
    await edit();
    await expect(app.answer).toContainText(outcome);
    await requestsInASecond();
    expect(await requestsInASecond()).toBe(0);
    await expect(page.locator(".searching")).toBeHidden();
    await expect(app.answer).toContainText(outcome);
  }
});

test(
  "one seed and a number of moves give the same timetable natively and in wasm",
  CHROMIUM_ONLY,
  async ({ app, page }) => {
    await app.open();
    const table = largeTable(60, 30);
    const args = [
      "timetable",
      "--threads",
      "1",
      "--seed",
      "7",
      "--moves",
      "20480",
      "--format",
      "json",
    ];
    const native = JSON.parse(slotwise(args, table));
    const wasm = await searchInWorker(page, table, 7, 20_480);
    expect([native.status, wasm.moves]).toEqual(["feasible", native.moves]);
    const classes = native.classes.toSorted((one, other) => one.id - other.id);
    expect(wasm.times).toEqual(classes.flatMap(({ day, period }) => [day - 1, period - 1]));
  },
);
