import { readFileSync } from "node:fs";
import { expect, test } from "./support/app.js";

const sample = (name) => readFileSync(`crates/formats/tests/fixtures/lists/${name}`);
const FORTNIGHTS = "Class,Teacher,Subject,Hours\n7A,Lind,Art,0.5\n7A,Sato,Music,0.5\n";

test("a guess is shown before it is used, and can be corrected", async ({ app, page }) => {
  await app.open();
  const title = await page.getByLabel("Title").inputValue();
  await app.paste("Class,Who,What,Hours\n7A,Lind,<b>Maths,4\n7B,Lind,Art,2\n7B,Sato,Music,1\n");
  const role = (heading) => app.dialog.getByLabel(`Role of ${heading}`);
  const loads = app.dialog.locator(".review-people bdi");
  await expect(loads).toContainText(["Lind (6)", "Sato (1)"]);
  await expect(app.dialog.getByRole("cell", { name: "<b>Maths" })).toBeVisible();
  await expect(page.getByLabel("Title")).toHaveValue(title);

  await role("Hours").selectOption("Skip");
  await expect(loads).toContainText(["Lind (2)", "Sato (1)"]);
  await role("Hours").selectOption("Periods a week");
  await expect(loads).toContainText(["Lind (6)", "Sato (1)"]);
  await app.click("Use this");
  await expect(app.cards).toHaveCount(4);

  await app.click("Read it another way");
  await expect(role("Who").locator("option:checked")).toHaveText("Teacher");
});

test("a list that needs no guess opens at once", async ({ app, page }) => {
  await app.open();
  await app.openFile("plain.csv", sample("control-surname-given.csv"));
  await expect(page.getByLabel("Title")).toHaveValue("plain");
  await expect(app.dialog).toBeHidden();
});

test("an encoding can be chosen", async ({ app }) => {
  await app.open();
  await app.openFile("list.csv", Buffer.from("Class,Teacher,Hours\n7A,\xa3ada,2\n", "latin1"));
  await expect(app.dialog.or(app.button("Read it another way"))).toBeVisible();
  if (!(await app.dialog.isVisible())) await app.click("Read it another way");
  const encoding = app.dialog.getByLabel("Encoding");
  await encoding.selectOption(
    await encoding
      .getByText(/Cyrillic/)
      .first()
      .textContent(),
  );
  await expect(app.dialog).toContainText("Јada (2)");
});

test("the files of Untis are dropped together, and its timetable goes back", async ({
  app,
  page,
}) => {
  const timetable = '4;"5a";"Trb";"D";;3;5;;\r\n';
  const files = {
    "GPU001.TXT": timetable,
    "GPU002.TXT": `4,1,1,1,"5a","Trb","D"${",".repeat(39)}`,
  };
  await app.open();
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(app.notices).toContainText("Untis lessons");
  await expect(app.cards).toHaveCount(1);
  await app.click("Export");
  expect(String(await app.download(/^Untis GPU001/))).toBe(timetable);
});

test("an aSc file is completed round its cards, and kept in a workbook", async ({ app }) => {
  await app.open();
  await app.openFile("school.xml", sample("asc-2012.xml"));
  await expect(app.notices).toContainText("an aSc file");
  await expect(app.headline).toContainText("13 lessons");
  const starts = await app.starts();
  expect(starts.slice(0, 3)).toEqual([0, 2, 4].map((day) => ({ day, period: 0 })));

  await app.click("Export");
  expect(String(await app.download(/^aSc XML/)).match(/<card /g)).toHaveLength(17);
  if (!(await app.dialog.isVisible())) await app.click("Export");
  const workbook = await app.download(/^School workbook/);
  await app.press("Escape");
  await app.openFile("again.xlsx", workbook);
  await expect(app.notices).toContainText("a school's workbook");
  expect(await app.starts()).toEqual(starts);
});

test("an empty workbook serves as a template", async ({ app }) => {
  await app.open();
  await app.click("New");
  const template = await app.download(/^A workbook to fill in/);
  await app.press("Escape");
  await app.openFile("template.xlsx", template);
  await expect(app.notices).toContainText("a school's workbook");
  expect((await app.savedSchool()).week.days).toHaveLength(5);
});

test("fortnightly lessons show their week, and one can be dropped beside the other", async ({
  app,
  page,
}) => {
  await app.open();
  await app.paste(FORTNIGHTS);
  await app.click("Use this", "Lessons");
  const art = app.cards.filter({ hasText: "Art" });
  const music = app.cards.filter({ hasText: "Music" });
  await expect(art).toHaveCount(1);

  const heading = page.locator('.cell[data-row="0"]', { hasText: /^Week$/ });
  const column = Number(await heading.getAttribute("data-column"));
  await app.typeIn(1, column, "A");
  await app.typeIn(2, column, "B");
  await expect(art).toHaveAttribute("data-week", "A");
  await expect(music).toHaveAttribute("data-week", "B");

  const [first, second] = await app.starts();
  const steps = (count, less, more) => Array(Math.abs(count)).fill(count < 0 ? less : more);
  await music.focus();
  const across = steps(first.day - second.day, "ArrowLeft", "ArrowRight");
  const down = steps(first.period - second.period, "ArrowUp", "ArrowDown");
  await app.press(["Enter", ...across, ...down, "Enter"].join(" "));
  await expect.poll(() => app.starts()).toEqual([first, first]);
  const [left, right] = [await art.boundingBox(), await music.boundingBox()];
  expect(left.x).toBeLessThan(right.x);
});
