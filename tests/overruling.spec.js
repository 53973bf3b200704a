import { App, expect, test } from "./support/app.js";

const COURSE =
  "Name,Role,Mon,Thu\nInes,Lady,€9,€1\nZofia,Lady,€2,€8\nNoor,Lady,,€4\nJan,Gent,€4,€1\nKofi,Gent,€1,€6\n";

const why = (page) => page.getByRole("region", { name: "Why" });
const handle = (page, name) => page.locator(".picture:not(.stale) .handle", { hasText: name });
const place = (page, option) => page.locator(`.picture [data-option="${option}"]`).first();

test("selecting asks why, and the bid that it names does win", async ({ app, page }) => {
  await app.solve("dance", COURSE, "€27");
  await expect(app.answer).toContainText("4 of 5 people got their first choice");
  await expect(page.locator(".grid .total")).toHaveCount(0);
  await app.cell(3, 3).click();
  await expect(why(page)).toContainText(
    "Noor on Thu: €4 less, and Zofia is left out. To win, the bid must be over €4 higher: above €8.",
  );
  await app.press("ArrowUp");
  await expect(why(page)).toContainText("Zofia not on Thu: €4 less");
  await handle(page, "Noor").press("Enter");
  await expect(why(page)).toContainText("With Noor: €4 less");

  await app.typeIn(3, 3, "8");
  await app.cell(3, 3).click();
  await expect(why(page)).toContainText("Noor on Thu: just as good");
  await app.typeIn(3, 3, "9");
  await expect(app.answer).toContainText(
    "Since the last edit: €1 more. Zofia is left out and Noor goes to Thu.",
  );
  await expect(page.locator(".handle.changed")).toHaveCount(2);
  await app.typeIn(3, 3, "8");
  await expect(app.answer).toContainText("Since the last edit: €1 less, and nothing else changes.");
});

test("overrides are priced, named in a conflict, undone, saved and shared", async ({
  app,
  page,
  browser,
  site,
}) => {
  await app.solve("dance", COURSE, "€27");
  await app.cell(3, 3).click();
  await app.click("Require");
  await expect(app.score).toHaveText("€23");
  await expect(app.answer).toContainText("1 override costs €4.");
  await expect(app.cell(3, 3)).toHaveAttribute("aria-description", "required, in the answer");

  await app.drag(handle(page, "Kofi"), place(page, "out"));
  await expect(app.score).toHaveText("€5");
  await app.drag(handle(page, "Ines"), place(page, 0));
  await expect(page.locator(".obstacle li > span")).toHaveText([
    "Noor must be on Thu",
    "Kofi must not take part",
    "Ines must be on Mon",
  ]);
  await page.locator(".obstacle").getByLabel("Lift: Kofi must not take part").click();
  await expect(app.score).toHaveText("€23");
  await app.click("Undo", "Undo");
  await expect(app.score).toHaveText("€5");

  await app.cell(2, 0).click();
  await app.click("Remove person");
  await app.reload();
  await expect(page.locator(".overrides li > span")).toHaveText([
    "Noor must be on Thu",
    "Kofi must not take part",
  ]);
  await app.click("Share");
  const other = new App(await browser.newPage(), site);
  await other.page.goto(await app.dialog.getByRole("textbox").inputValue());
  await expect(other.answer).toContainText("2 overrides cost €18.");
  await other.page.close();
});

test("a slot holds no more couples than it may", async ({ app, page }) => {
  await app.solve("dance", COURSE, "€27");
  const thursday = page.getByRole("group", { name: "Most couples" }).getByLabel("Thu");
  await thursday.fill("0");
  await expect(app.score).toHaveText("€16");
  await expect(app.answer).toContainText("0 of 0");
  await thursday.fill("few");
  await expect(app.answer).toContainText('The most couples for Thu: "few" is not a number');
});

test("seating marks unlucky seats, and works without them or a birthday", async ({ app, page }) => {
  await app.solve("seating", "3 2 2\n9 1 0\n2 8 1\n-1\n", "2");
  await expect(page.locator(".cell.unlucky")).toHaveText(["9", "0", "8"]);
  await page.getByLabel("to", { exact: true }).fill("1");
  await expect(app.score).toHaveText("10");
  await page.getByLabel("Limit unlucky seats").uncheck();
  await page.getByLabel("Birthday child").selectOption("Nobody");
  await expect(app.score).toHaveText("17");
  await expect(page.locator(".cell.unlucky")).toHaveCount(0);
  await app.drag(handle(page, "Child 2"), place(page, 0));
  await expect(app.answer).toContainText("1 override costs 9.");

  await app.click("Examples", /^Project topics/);
  await expect(app.answer).toContainText("Nobody is left out");
  await expect(app.answer).not.toContainText(/Since|Birthday|unlucky/);
});

test("a pack is dragged to the basket, and any best answer is checked as right", async ({
  app,
  page,
}) => {
  await app.solve("socks", "3 2\n1 4\n3 2\n5 0\n", "10");
  await app.click("Check answer");
  for (const [answer, verdict] of [
    ["4 6", "Right"],
    ["8 2", "Right"],
    ["6 4", "Right"],
    ["10 0", "no choice of packs has these totals"],
    ["4", "Expected 2 numbers"],
  ]) {
    await app.dialog.getByLabel("Answer").fill(answer);
    await expect(app.dialog.getByRole("status")).toContainText(verdict);
  }
  await app.press("Escape");
  await app.drag(page.locator(".tile.rest .handle"), place(page, 0));
  await expect(app.answer).toContainText(/1 override costs nothing.*must be bought/);
});

test("a hostile offer of socks shows how far it is, on a phone too", async ({ app, page }) => {
  const count = (pack, model) =>
    model ? 100 + ((((pack * 24 + model) ** 2 * 7919) % 10_007) % 100) : pack < 3 ? 999_999 : 0;
  const rows = Array.from({ length: 3_000 }, (_, pack) =>
    Array.from({ length: 24 }, (_, model) => count(pack, model)).join(" "),
  );
  await page.setViewportSize({ width: 390, height: 800 });
  await app.open("socks");
  await app.paste(`3000 24\n${rows.join("\n")}\n`);
  const done = () => page.getByRole("progressbar").evaluate((bar) => bar.value);
  await expect.poll(done).toBeGreaterThan(0);
  await expect.poll(done).toBeGreaterThan(await done());
  await app.click("Cancel");
  await expect(app.answer).toContainText("You stopped the solver");
});

test("the bar spares unfinished text, and a conflict names its case", async ({ app, page }) => {
  const [party, hopeless] = ["2 2 1\n4 5\n1 -1\n", "2 2 1\n4 -1\n1 -1\n"];
  await app.solve("seating", `${party}${party}${hopeless}-1\n`, "6");
  await app.click("Next", "Next");
  await app.cell(1, 2).click();
  await expect(why(page)).toContainText("there is no answer to compare with");
  await app.click("Previous", "Forbid", "Previous");
  await expect(app.answer).toContainText("Case 2: This override cannot hold");
  await page.locator(".obstacle").getByLabel(/^Lift/).click();
  await expect(page.getByText("Case 2 of 3")).toBeVisible();
  await app.click("Text");
  await app.text.fill("2 1");
  await expect(app.button("Require")).toHaveCount(0);
});
