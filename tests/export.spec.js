import { App, CHROMIUM_ONLY, expect, THIRD_SAMPLE, test } from "./support/app.js";
import { printed } from "./support/paper.js";

const AWKWARD = 'Group,=1+1,<b>x</b>,"Lind; Jr"\n"Two\nlines",2,1,1\n1B,1,1,2\n';

for (const [route, words] of [
  ["dance", /Takings.*Mon 18:00.*Left out/s],
  ["seating", /Satisfaction.*Sofa/s],
  ["socks", /Socks bought.*Pairs/s],
]) {
  test(`${route} prints as a list`, CHROMIUM_ONLY, async ({ app }) => {
    await app.open(route);
    await app.click("Export");
    expect((await printed(app, /^Print/)).pages).toEqual([expect.stringMatching(words)]);
  });
}

test("names stay text on the page, on paper and in files", async ({ app }) => {
  await app.solve("timetable", AWKWARD);
  await expect(app.cards.filter({ hasText: "<b>x</b>" })).toHaveCount(1);
  await app.click("Export", /^Print/);
  expect((await printed(app)).pages[0]).toMatch(/<b>x/);
  await app.press("Escape");

  await app.click("Export");
  const table = String(await app.download(/^Table/));
  expect(table).toMatch(/^\uFEFFDay,/);
  expect(table).not.toMatch(/,=1\+1/);
  await app.click("Export");
  expect(String(await app.download(/^Workbook/))).toMatch(/^PK/);

  await app.click("Export");
  const input = await app.download(/^Input table/);
  await app.click("New", /^A contest table/);
  await app.openFile("input.csv", input);
  await expect(app.cell(0, 1)).toHaveText("=1+1");
});

test("a share link carries the timetable, and leaves the reader's work alone", async ({
  app,
  page,
  browser,
  site,
}) => {
  await app.solve("timetable", THIRD_SAMPLE, "1,498");
  const starts = await app.starts();
  await app.click("Share", "Copy link");
  await expect(app.notices).toContainText("on the clipboard");
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const reader = new App(await browser.newPage(), site);
  await reader.open();
  await reader.page.getByLabel("Title").fill("My own school");
  await reader.autosaved();
  await reader.page.goto(link.slice(0, -20));
  await expect(reader.notices).toContainText(/cut/);
  await reader.page.goto("about:blank");
  await reader.page.goto(link);
  await expect(reader.score).toHaveText("1,498");
  expect(await reader.starts()).toEqual(starts);
  await reader.click("Recent");
  await expect(reader.dialog).toContainText("My own school");
  await reader.page.close();
});

test("a link that would be too long offers the file", async ({ app, page }) => {
  await app.open("dance");
  await app.click("Examples");
  await page.getByLabel("Ladies").fill("9000");
  await app.click("Generate", "Share");
  await expect(app.dialog).toContainText("too large for a link");
  expect(String(await app.download("Save a file"))).toContain("Lady 9000");
});
