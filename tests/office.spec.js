// The timetable in use. Every file is read back by a program that did not write it.
import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import ICAL from "ical.js";
import { CHROMIUM_ONLY, expect, test } from "./support/app.js";
import { audit } from "./support/audit.js";
import { printed } from "./support/paper.js";

const at = (day, period) => ({ start: { day, period } });
const course = (subject, group, teacher, ...classes) => ({
  subject,
  groups: [group],
  professors: [teacher],
  count: String(classes.length),
  classes,
});
const EVIL = "</script><img src=x>";
const SCHOOL = {
  keep: true,
  groups: [{ name: "7A" }, { name: "7B" }],
  professors: [{ name: "Lind" }, { name: "Sato" }, { name: EVIL, unavailable: [at(4, 6).start] }],
  courses: [
    course("Maths", 0, 0, at(0, 1), at(2, 0)),
    course("Art", 1, 1, at(0, 0), at(0, 2)),
    course("Music", 0, 2, at(0, 0)),
  ],
};

async function openSchool(app, ...buttons) {
  const document = { title: "Brook", content: { timetable: SCHOOL } };
  await app.open();
  await app.openFile("brook.json", JSON.stringify({ format: "slotwise", version: 2, document }));
  await expect(app.page.getByLabel("Title")).toHaveValue("Brook");
  await app.starts();
  await app.click(...buttons);
}

async function fill(app, fields) {
  for (const [label, value] of Object.entries(fields)) {
    const field = app.dialog.getByLabel(label, { exact: true });
    await field.fill(value);
    await field.blur();
  }
}

async function setTerm(app) {
  await app.click("Export", /^Calendars/, "Add a holiday");
  await fill(app, {
    "First day": "2027-03-15",
    "Last day": "2027-04-04",
    "Holiday from": "2027-03-22",
    to: "2027-03-28",
  });
}

async function setMathsLessons(app, count) {
  await app.press("Escape");
  await app.click("Grid");
  await app.typeIn(1, 1, count);
  await expect(app.headline).toContainText(`All ${3 + Number(count)} lessons placed`);
}

/** By UID, every start of each event in UTC. A cancelled event has none. */
function occurrences(bytes) {
  const calendar = new ICAL.Component(ICAL.parse(String(bytes)));
  const starts = (event) => {
    const [all, turns] = [[], new ICAL.Event(event).iterator()];
    while (turns.next()) all.push(turns.last.toJSDate().toISOString().slice(5, 16));
    return event.getFirstPropertyValue("status") === "CANCELLED" ? [] : all;
  };
  const events = calendar.getAllSubcomponents("vevent");
  return new Map(events.map((event) => [event.getFirstPropertyValue("uid"), starts(event)]));
}

test(
  "the whole school and everyone's week print on the paper chosen",
  CHROMIUM_ONLY,
  async ({ app, page }) => {
    await app.open();
    await app.click("Export", /^Print/);
    await fill(app, { School: "Brook", "Applies from": "2027-03-15" });
    for (const [choices, count, size, words] of [
      [{ What: "Master timetable of teachers" }, 1, [840, 590], /Teachers.*Okafor.*Weiß/s],
      [{ What: "Master timetable of rooms", Paper: "A3" }, 1, [1190, 840], /Room 1.*Room 4/s],
      [{ What: "Weeks of all teachers", Paper: "Letter" }, 7, [790, 610], /Okafor.*Maths.*Room/s],
      [{ "Weeks a page": "6" }, 2, [610, 790], /Okafor.*Muñoz/s],
      [{ What: "Sato", "Weeks a page": "1" }, 1, [790, 610], /Sato.*History/s],
    ]) {
      for (const [label, choice] of Object.entries(choices))
        await app.dialog.getByLabel(label, { exact: true }).selectOption(choice);
      await expect(page.getByRole("img", { name: "Page 1" })).toBeVisible();
      const paper = await printed(app);
      expect([paper.pages.length, paper.size]).toEqual([count, size]);
      expect(paper.pages[0]).toMatch(words);
      for (const text of paper.pages) expect(text).toContain("Brook · From 15 March 2027");
    }
  },
);

test("names fit their cells in a font wider than Arial", async ({ app, page }) => {
  await app.open();
  await app.click("Export", /^Print/);
  await app.dialog.getByLabel("What", { exact: true }).selectOption("Master timetable of teachers");
  await expect(page.getByRole("img", { name: "Page 1" })).toContainText("Okafor");
  const cut = await page.getByRole("img", { name: "Page 1" }).evaluate((preview) => {
    preview.querySelector("table").style.fontFamily = '"DejaVu Sans", Verdana';
    const lines = [...preview.querySelectorAll("th > *, td > *")];
    return lines.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.textContent);
  });
  expect(cut).toEqual([]);
});

test("a large school is tiled with its headings, and what was printed outlives a reload", async ({
  app,
}) => {
  await app.openNorthgate();
  await app.click("Export", /^Print/);
  await app.dialog.getByLabel("Detail").selectOption("Everything");
  const { pages } = await printed(app);
  expect(pages.length).toBeGreaterThan(1);
  await expect(app.dialog.getByRole("status")).toContainText(`${pages.length} pages`);
  for (const text of pages) expect(text).toMatch(/Groups.*Northgate.*(Mon|Wed|Fri)/s);
  await app.press("Escape");
  const starts = await app.starts();
  await app.reload();
  expect(await app.starts()).toEqual(starts);
});

test("exporting during a search saves the timetable that was exported", async ({ app }) => {
  await app.open();
  await app.click("Examples", /^Northgate/);
  await expect(app.headline).toContainText("All musts met", { timeout: 120_000 });
  await app.click("Export");
  const table = String(await app.download(/^Table/));
  await app.reload();
  await app.starts();
  await app.click("Export");
  expect(String(await app.download(/^Table/))).toBe(table);
});

test.describe("in Berlin", () => {
  test.use({ timezoneId: "Europe/Berlin" });

  test("a calendar keeps clock time, skips holidays, and is updated by the next", async ({
    app,
  }) => {
    await openSchool(app);
    await setTerm(app);
    await expect(app.dialog.getByLabel("Time zone").locator(":checked")).toHaveText(
      "Europe/Berlin",
    );
    await app.dialog.getByLabel("For", { exact: true }).selectOption("Lind");
    const first = occurrences(await app.download("Download calendar"));
    expect([...first.values()]).toEqual([
      ["03-15T09:00", "03-29T08:00"],
      ["03-17T08:00", "03-31T07:00"],
    ]);

    await setMathsLessons(app, "1");
    await app.reload();
    await app.starts();
    await app.click("Export", /^Calendars/);
    await app.dialog.getByLabel("For", { exact: true }).selectOption("Lind");
    const second = occurrences(await app.download("Download calendar"));
    expect([...second.keys()]).toEqual([...first.keys()]);
    expect([...second.values()].map((starts) => starts.length)).toEqual([2, 0]);

    await fill(app, { "Holiday from": "2027-03-01", "Last day": "2027-03-01" });
    await expect(app.dialog.getByRole("alert")).toContainText("before it starts");
  });

  test("the web page shows a person's day, remembers them and has their calendar", async ({
    app,
    browser,
  }, info) => {
    await openSchool(app);
    await setTerm(app);
    const html = await app.download("Download web page");
    expect(String(html)).not.toMatch(/unavailable|absence/);
    await writeFile(info.outputPath("index.html"), html);

    const phone = await browser.newContext({
      viewport: { width: 360, height: 640 },
      offline: true,
    });
    const page = await phone.newPage();
    await page.clock.setFixedTime("2027-03-15T07:00Z");
    await page.goto(pathToFileURL(info.outputPath("index.html")).href);
    await page.getByLabel("Your name or group").selectOption("7A");
    await page.reload();
    const today = page.getByRole("region", { name: /^Today, Monday,? 15 March/ });
    await expect(today.getByRole("listitem")).toContainText([`Music ${EVIL}`, "Maths Lind"]);
    await expect(page.getByRole("region", { name: "The week" })).toContainText(/Wed.*Maths/s);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await audit(page, `the web page, ${colorScheme}`);
    }
    const calendar = await new app.constructor(page).download("Add to my calendar");
    expect([...occurrences(calendar).values()].flat()).toHaveLength(6);

    await page.clock.setFixedTime("2027-03-22T07:00Z");
    await page.reload();
    await expect(page.getByRole("region", { name: /^Today/ })).toContainText("It is a holiday.");
    await phone.close();
  });
});

test(
  "a version is kept, compared, printed and gone back to",
  CHROMIUM_ONLY,
  async ({ app, page }) => {
    await openSchool(app, "Versions");
    await fill(app, { Name: "March" });
    await app.click("Keep this version");
    await expect(app.dialog).toContainText("No lesson has changed.");
    await app.press("Escape");
    const starts = await app.starts();
    await setMathsLessons(app, "3");
    await app.reload();
    await app.starts();
    await app.click("Versions");
    const { pages } = await printed(app, "Print the changes");
    expect(pages).toEqual([
      expect.stringMatching(/1 lesson changed.*Lessons +5 +6.*Lind.*New.*7A.*New/s),
    ]);

    page.once("dialog", (question) => question.accept());
    await app.click("Go back to it");
    await expect(app.dialog).toContainText("No lesson has changed.");
    await app.press("Escape");
    expect(await app.starts()).toEqual(starts);
    await app.click("Undo");
    await expect(app.cell(1, 1)).toHaveText("3");
  },
);

test(
  "cover is proposed, overridden and printed, and the timetable stays",
  CHROMIUM_ONLY,
  async ({ app }) => {
    await openSchool(app);
    const starts = await app.starts();
    const openMonday = async () => {
      await app.click("Cover");
      await fill(app, { Date: "2027-03-15" });
    };
    await openMonday();
    await app.dialog.getByLabel("Mark absent").selectOption("Lind");
    const cover = app.dialog.getByLabel("Cover for Lind in period 2");
    await expect(cover.locator(":checked")).toHaveText("Sato (proposed)");
    await expect(app.dialog.locator(".vacancies .muted")).toHaveText("Has a gap, no cover so far");

    await cover.selectOption({ index: 3 });
    await app.reload();
    expect(await app.starts()).toEqual(starts);
    await openMonday();
    await expect(cover.locator(":checked")).toHaveText(`${EVIL} (your choice)`);
    const { pages } = await printed(app, "Print the day's sheet");
    expect(pages).toEqual([expect.stringMatching(/Monday 15 March 2027.*7A +Maths +Lind.*<img/s)]);
  },
);
