// The master grid, on a whole school that comes as a FET file.

import { writeFileSync } from "node:fs";
import { CHROMIUM_ONLY, expect, slotwise, test } from "./support/app.js";

/** A year of sixteen forms, with two labs, spread lessons and limits for the teachers. */
function fetSchool() {
  const tag = (name, ...parts) => `<${name}>${parts.join("")}</${name}>`;
  const list = (plural, item, names) =>
    tag(plural, ...names.map((name) => tag(item, tag("Name", name))));
  const rule = (name, weight, ...parts) =>
    tag(`Constraint${name}`, tag("Weight_Percentage", weight), ...parts);
  const forms = [..."ABCDEFGHIJKLMNOP"].map((letter) => `8${letter}`);
  const subjects = { Maths: 5, English: 5, History: 4, French: 4, Science: 2 };
  const [teachers, activities, rules] = [new Set(), [], []];
  for (const [at, form] of forms.entries()) {
    for (const [subject, count] of Object.entries(subjects)) {
      const teacher = `${subject} ${1 + (at >> 2)}`;
      const ids = Array.from({ length: count }, (_, index) => activities.length + index + 1);
      teachers.add(teacher);
      for (const id of ids) {
        const numbers = [tag("Duration", 1), tag("Id", id), tag("Activity_Group_Id", ids[0])];
        activities.push(
          tag(
            "Activity",
            tag("Teacher", teacher),
            tag("Subject", subject),
            tag("Students", form),
            ...numbers,
          ),
        );
      }
      rules.push(
        rule(
          "MinDaysBetweenActivities",
          95,
          tag("Consecutive_If_Same_Day", false),
          ...ids.map((id) => tag("Activity_Id", id)),
          tag("MinDays", 1),
        ),
      );
    }
  }
  const hours = [1, 2, 3, 4, 5, 6, 7];
  const mornings = ["Mon", "Tue", "Wed", "Thu", "Fri"].flatMap((day) =>
    hours
      .slice(0, 6)
      .map((hour) =>
        tag("Preferred_Time_Slot", tag("Preferred_Day", day), tag("Preferred_Hour", hour)),
      ),
  );
  return `<?xml version="1.0"?><fet version="6.8.5"><Mode>Official</Mode>${[
    list("Days_List", "Day", ["Mon", "Tue", "Wed", "Thu", "Fri"]),
    list("Hours_List", "Hour", hours),
    list("Subjects_List", "Subject", Object.keys(subjects)),
    list("Teachers_List", "Teacher", [...teachers]),
    tag(
      "Students_List",
      tag("Year", tag("Name", 8), ...forms.map((form) => tag("Group", tag("Name", form)))),
    ),
    tag("Activities_List", ...activities),
    list("Rooms_List", "Room", ["Lab 1", "Lab 2", "Hall"]),
    tag(
      "Time_Constraints_List",
      ...rules,
      rule("TeachersMaxHoursDaily", 100, tag("Maximum_Hours_Daily", 6)),
      rule("ActivitiesPreferredTimeSlots", 100, tag("Subject_Name", "Maths"), ...mornings),
    ),
    tag(
      "Space_Constraints_List",
      rule(
        "SubjectPreferredRooms",
        100,
        tag("Subject", "Science"),
        tag("Preferred_Room", "Lab 1"),
        tag("Preferred_Room", "Lab 2"),
      ),
    ),
  ].join("")}</fet>`;
}

test.beforeEach(async ({ app }) => {
  await app.open();
  await app.openFile("school.fet", fetSchool());
  await expect(app.headline).toContainText("All 320 lessons placed");
  await app.stopOnceWhole();
});

const chip = (page, label) => page.locator(`.picture:not(.stale) .chip[title^="${label}"]`).first();

test("a FET school is opened, solved, changed by hand, saved and accepted", async ({
  app,
  page,
}, info) => {
  await expect(app.button("Lessons")).toHaveAttribute("aria-pressed", "true");
  await app.click("Rules");
  await expect(page.locator(".rule")).toHaveCount(4);
  await expect(page.locator(".rule").first()).toContainText("80 sets of lessons");
  await app.click("Fill the window");
  await expect(app.button("Rules")).toBeHidden();
  await expect(page.locator(".master-name")).toHaveCount(16);

  const before = await app.starts();
  await chip(page, "Maths for 8B").hover();
  await page.mouse.down();
  await page.locator(".landing").nth(6).hover({ force: true });
  await expect(page.locator(".hold-bar")).toContainText(
    "blocked. A rule is broken. Maths lessons: only in periods 1 to 6 of every day",
  );
  await page.mouse.up();
  await expect(app.answer).toContainText("Not moved: Mon period 7 is blocked");
  await chip(page, "Maths for 8B").hover();
  await page.mouse.down();
  const target = page.locator(".landing:not(.blocked, .origin)").last();
  const column = await target.evaluate((landing) =>
    [...landing.parentNode.children].indexOf(landing),
  );
  await target.hover({ force: true });
  await page.mouse.up();
  await expect(app.answer).toContainText(/lessons? moved/);
  const after = await app.starts();
  expect(after[20]).toEqual({ day: Math.floor(column / 7), period: column % 7 });
  expect(after[20]).not.toEqual(before[20]);

  const science = chip(page, "Science for 8A");
  const other = (await science.getAttribute("title")).includes("Lab 1") ? 1 : 0;
  await science.click();
  await expect(page.locator("#room option")).toHaveText([/^Lab 1/, /^Lab 2/]);
  await page.getByLabel("Room", { exact: true }).selectOption({ index: other });
  await expect(science).toHaveAccessibleName(new RegExp(`in Lab ${other + 1}`));

  const [saved, original] = ["saved.json", "school.fet"].map((name) => info.outputPath(name));
  writeFileSync(saved, await app.download("Save"));
  writeFileSync(original, fetSchool());
  await app.click("Export");
  const answer = await app.download(/^JSON/);
  for (const file of [saved, original])
    expect(slotwise(["check", file, "-"], answer)).toMatch(/^Valid/);
  await app.click("Export");
  const locked = await app.download(/^FET file/);
  expect(JSON.parse(slotwise(["timetable", "--first", "--format=json"], locked)).classes).toEqual(
    JSON.parse(answer).classes,
  );
});

test("the keyboard walks the grid, moves a lesson and pins it", async ({ app, page }) => {
  await page.locator(".master").focus();
  await app.press("ArrowRight ArrowRight ArrowDown");
  const focused = page.locator(".chip:focus");
  await expect(focused).toHaveAccessibleName(/for 8B/);
  const name = await focused.getAttribute("title");
  await app.press("Enter");
  const verdicts = await page
    .locator(".landing")
    .evaluateAll((all) => all.map((it) => it.className));
  const open = verdicts.findLastIndex((verdict) => !/blocked|origin/.test(verdict));
  await app.press(`${"ArrowLeft ".repeat(34)}${"ArrowRight ".repeat(open)}Enter`);
  await expect(focused).toHaveAccessibleName(/moved/);
  await expect(focused).not.toHaveAccessibleName(name);
  await app.press("p");
  await expect(focused).toHaveAccessibleName(/pinned/);
});

test("rows are teachers or rooms too, with fixed headings and zoom", async ({ app, page }) => {
  await page.getByLabel("Rows").selectOption("Rooms");
  await expect(page.locator(".chip")).toHaveCount(32);
  await page.getByLabel("Rows").selectOption("Teachers");
  const height = async () => (await page.locator(".master-row").first().boundingBox()).height;
  const usual = await height();
  await app.click("Zoom in", "Zoom in");
  expect(await height()).toBeGreaterThan(usual);
  await page.locator(".master").evaluate((master) => master.scrollTo(9_999, 9_999));
  await expect(app.button("Science 4")).toBeInViewport();
  await expect(page.locator(".master-days strong").last()).toBeInViewport();
});

test.describe("by touch", CHROMIUM_ONLY, () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("two taps move a lesson", async ({ app, page }) => {
    await chip(page, "History for 8C").tap();
    await page.locator(".landing:not(.blocked, .origin)").first().tap();
    await expect(app.answer).toContainText(/lessons? moved/);
  });
});
