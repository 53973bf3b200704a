// Describing a school: lists, rules and times, and what is said when they conflict.

import { writeFileSync } from "node:fs";
import { expect, slotwise, test } from "./support/app.js";

const COURSES = [
  ["Maths", "7A", "Lind", "5"],
  ["Maths", "7B", "Lind", "5"],
  ["English", "7A", "Hart", "5"],
  ["English", "7B", "Hart", "5"],
  ["Science", "7A", "Diaz", "3", "2+1", "Lab"],
  ["Science", "7B", "Diaz", "3", "2+1", "Lab"],
  ["Sport", "7A + 7B", "Quinn", "2"],
];

async function newSchool(app) {
  await app.open();
  await app.click("New", /^A school/, "Next", "Add course");
  await app.paste(COURSES.map((cells) => cells.join("\t")).join("\n"));
  await app.click("Add");
  await expect(app.headline).toContainText("All 28 lessons placed");
}

async function choose(app, blank, ...names) {
  await blank.click();
  for (const name of names) await app.dialog.getByText(name, { exact: true }).click();
  if (await app.dialog.isVisible()) await app.click("Done");
}

test("a school is built from nothing, with rooms and five kinds of rule", async ({
  app,
  page,
}, info) => {
  await app.open();
  await app.click("New", /^A school/);
  await expect(page.locator("#Periods-5-0")).toHaveText("Lunch");
  await app.click("Next");
  for (const cells of COURSES) await app.addRow("course", cells);
  await expect(app.headline).toContainText("All 28 lessons placed");
  await app.click("Groups");
  await app.typeIn(1, 5, "Room 1");
  await app.click("Add", "3 Rules");

  let draft = await app.draftRule("comes in at most days");
  await choose(app, draft.getByRole("button", { name: "Every teacher" }), "Diaz");
  await app.typeOver(draft.getByLabel("Number"), "3");
  await app.click("Add");
  draft = await app.draftRule("last in the groups");
  await expect(app.button("Add")).toBeDisabled();
  await choose(app, app.button("Choose lessons"), "Sport lessons");
  await app.click("Add");
  draft = await app.draftRule("lessons: not in");
  await choose(app, app.button("Choose lessons"), "Science lessons");
  await app.click("Choose periods", "Fri", "Done", "Add");
  draft = await app.draftRule("at most periods in a row");
  await draft.getByLabel("Strength").selectOption("wish, strong");
  await app.click("Add");
  draft = await app.draftRule("at most gaps a week");
  await draft.getByLabel("Span").selectOption("a day");
  await app.click("Add", "Times");
  await page.getByLabel("Times of").selectOption("Quinn");
  await app.click("Mon", "Rather not", "1", "4 Timetable");
  await app.stopOnceWhole();

  const file = info.outputPath("school.json");
  writeFileSync(file, await app.download("Save"));
  const school = await app.savedSchool();
  expect(school.rules.slice(-6).map(({ kind }) => kind)).toEqual([
    "most-days",
    "last-for-groups",
    "not-in",
    "most-in-a-row",
    "most-gaps-a-day",
    "away",
  ]);
  expect([school.professors[3].unavailable.length, school.rules.at(-1).times.length]).toEqual([
    8, 4,
  ]);
  const lessons = (subject) =>
    school.courses.filter((it) => it.subject === subject).flatMap((it) => it.classes);
  const scienceDays = new Set(lessons("Science").map(({ start }) => start.day));
  expect([scienceDays.size <= 3, scienceDays.has(4)]).toEqual([true, false]);
  expect(lessons("Science").map(({ room }) => school.named_rooms[room].name)).toEqual(
    Array(6).fill("Lab"),
  );
  expect(lessons("Sport").some(({ start }) => start.day === 0)).toBe(false);
  await app.click("Export");
  expect(slotwise(["check", file, "-"], await app.download(/^JSON/))).toMatch(/^Valid/);
});

test("a name is completed, and a new one is added only after asking", async ({ app, page }) => {
  await newSchool(app);
  await app.cell(1, 2).click();
  await app.type("h");
  await expect(page.getByRole("listbox").getByRole("option")).toHaveText([
    "Hart",
    "New teacher “h”",
  ]);
  await app.press("Enter");
  await expect(app.cell(1, 2)).toHaveText("Hart");

  await app.typeIn(1, 2, "Lnid");
  await expect(app.dialog).toContainText('Add the teacher "Lnid" (there is a "Lind" already)?');
  await app.press("Escape");
  await expect(app.cell(1, 2)).toHaveText("Hart");

  // A row is typed through, and asked about once. Typing goes on after a click.
  await app.click("Add course");
  await app.type("Art\t7A\tIto\t2\n");
  await expect(app.dialog).toContainText('Add the subject "Art" and the teacher "Ito"?');
  await app.click("Add");
  await expect(app.headline).toContainText("All 30 lessons placed");
  await app.type("Art\t7B\tIot\t1\n");
  await app.click("Cancel");
  await expect(page.getByRole("row").nth(9)).toHaveText("Art7B11every");
  await app.cell(1, 2).click();
  await app.type("Quibble\t");
  await app.press("ArrowLeft ControlOrMeta+X");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^Quibble/);
  await app.typeIn(1, 2, "Hart");
  await app.click("Teachers");
  await app.cell(5, 0).click();
  await app.click("Remove teacher");
  await expect(app.dialog).toContainText("That removes 1 course too");
  await app.click("Remove");
  await expect(app.answer).toContainText("23 lessons have no room");
  await app.click("Add teacher");
  await app.type("Roy\nAli\n");
  await expect(page.getByRole("rowheader")).toHaveText([
    "Lind",
    "Hart",
    "Diaz",
    "Quinn",
    "Roy",
    "Ali",
    "New teacher…",
  ]);
  await expect(app.cell(2, 2)).toHaveText("15");
});

test("a group is split by naming its parts, which then share a cell", async ({ app, page }) => {
  await newSchool(app);
  await app.click("Groups");
  for (const parts of ["French / German", "set 1 / set 2"]) {
    await page.getByLabel("Split 7A into").fill(parts);
    await app.press("Enter");
  }
  await expect(app.cell(3, 0)).toHaveText("7A French set 1");
  await app.click("Lessons");
  await app.addRow("course", ["French", "7A French", "Roux", "2"]);
  await app.addRow("course", ["German", "7A German", "Weiß", "2"]);
  await app.click("Rules");
  await app.draftRule("in parallel");
  await choose(app, app.button("Choose two or more"), "French lessons", "German lessons");
  await app.click("Add");
  await expect(app.headline).toContainText("All 32 lessons placed");
  await app.stopOnceWhole();
  await app.click("Master grid");
  await expect(page.locator(".master-name")).toHaveText(["7A", "7B"]);
  const lefts = (title) =>
    page
      .locator(`.chip[title^=${title}]`)
      .evaluateAll((chips) => chips.map((chip) => chip.offsetLeft).sort());
  expect(await lefts("French")).toEqual(await lefts("German"));
  expect(await lefts("French")).toHaveLength(2);
});

test("a year is made of its forms, by paste or by typing", async ({ app, page }) => {
  await app.open();
  await app.click("New", /^A school/, "Groups", "Add group");
  await app.paste("Year 7\t\t\t\t\t\t7A + 7B\n7A\n7B\n8A\nYear 8\n");
  await app.click("Add");
  await app.cell(5, 0).click();
  await app.press("ArrowRight ".repeat(6).trim());
  await app.type("8A\tThe eighth year\n");
  await expect(page.getByRole("rowheader")).toHaveText([
    "Year 7",
    "7A",
    "7B",
    "Year 8",
    "8A",
    "New group…",
  ]);
  expect((await app.savedSchool()).groups[4]).toEqual({
    name: "Year 8",
    long_name: "The eighth year",
    parts: [3],
  });
});

test("long lists are searched, sorted and filtered, and edits reach the right row", async ({
  app,
  page,
}) => {
  await app.openNorthgate();
  await app.click("Teachers");
  await page.getByLabel("Show", { exact: true }).selectOption("with times off");
  await page.getByLabel("Sort", { exact: true }).selectOption("Teacher");
  await expect(page.getByRole("rowheader")).toHaveText([
    "Aziz",
    "Chen",
    "Jonas",
    "Lowe",
    "Ng",
    "Vega",
    "New teacher…",
  ]);
  await page.getByLabel("Search", { exact: true }).fill("jón");
  await app.typeIn(1, 1, "JJ");
  await app.typeIn(1, 3, "te");
  await app.cell(1, 0).click();
  await expect(page.locator(".rulebook")).toContainText("Jonas has no lessons in all of Mon");
  const jonas = (await app.savedSchool()).professors.find(({ name }) => name === "Jonas");
  expect([jonas.short_name, jonas.colour]).toEqual(["JJ", "teal"]);
});

test("like rules fold into a line, and can be switched off together or apart", async ({
  app,
  page,
}) => {
  await app.openNorthgate();
  await app.click("Rules");
  const homes = page.locator(".rule", { hasText: "is at home in" });
  await expect(homes).toHaveCount(1);
  await homes.getByLabel("Applied").uncheck();
  await app.click("Show all 30 rules");
  await homes.nth(2).getByLabel("Applied").check();
  const { rules } = await app.savedSchool();
  const applied = rules.filter(({ kind }) => kind === "home-room").map(({ off }) => !off);
  expect([applied.length, applied.lastIndexOf(true), applied.indexOf(true)]).toEqual([30, 1, 1]);
  await page.getByLabel("Search the rules").fill("10c home");
  await expect(page.locator(".rule")).toHaveCount(1);
});

test("a conflict is named, its closest timetable is never valid, and one click ends it", async ({
  app,
  page,
}) => {
  await newSchool(app);
  await app.click("Rules");
  const draft = await app.draftRule("comes in at most days");
  await choose(app, draft.getByRole("button", { name: "Every teacher" }), "Lind");
  await app.typeOver(draft.getByLabel("Number"), "1");
  await app.click("Add");
  await expect(app.answer).toContainText(
    "Lind has 10 periods a week, but the rules leave space for only 7",
  );
  const musts = app.answer.locator(".demands li");
  await expect(musts).toHaveText([/^Lind comes in on at most 1 day/]);

  await app.click("Closest timetable");
  await expect(app.score).toHaveText("Not valid");
  await expect(app.headline).toContainText("All 28 lessons placed1 must broken");
  await app.cards.first().click();
  await expect(page.locator(".landing")).toHaveCount(0);
  await app.click("Export");
  await expect(app.button(/^Workbook/)).toBeDisabled();
  await app.press("Escape");

  await app.click("Make it a wish");
  await expect(app.headline).toContainText("All musts met");
  await app.stopOnceWhole();
  await page.getByText(/^See the \d+ broken wish/).click();
  const wish = musts.filter({ hasText: "Lind comes in" });
  await wish.getByRole("button", { name: "Show" }).click();
  await expect(page.getByRole("group", { name: "The week of Lind" })).toBeVisible();
  await app.click("Week");
  await wish.getByRole("button", { name: "Edit" }).click();
  await expect(page.locator(".rule.marked")).toContainText("Lind");
});

test("the first example starts every day at 8:30, without gaps", async ({ app }) => {
  await app.open();
  await expect(app.answer).toContainText("Proven best");
  const days = new Map();
  for (const { groups, classes } of (await app.savedSchool()).courses) {
    for (const { start } of classes)
      days.set(`${groups} ${start.day}`, [
        ...(days.get(`${groups} ${start.day}`) ?? []),
        start.period,
      ]);
  }
  expect(days.size).toBe(20);
  for (const periods of days.values()) expect(periods.sort()).toEqual([...periods.keys()]);
});

test("a course of singles or doubles is split by the search", async ({ app }) => {
  await app.open();
  await app.click("New", /^A school/, "Next");
  await app.addRow("course", ["Maths", "7A", "Lind", "5", "2+1-2"]);
  await expect(app.headline).toContainText("All musts met");
  const starts = await app.starts();
  const days = [0, 1, 2, 3, 4].map((day) => starts.filter((start) => start.day === day).length);
  expect([starts.length, Math.max(...days)]).toEqual([5, 2]);
  await expect(app.cards).toHaveCount(5);
});
