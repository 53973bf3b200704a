import { CHROMIUM_ONLY, expect, largeTable, slotwise, THIRD_SAMPLE, test } from "./support/app.js";

const differences = (before, after) =>
  before.filter((start, index) => JSON.stringify(start) !== JSON.stringify(after[index]));
const fatigue = async (app) => Number((await app.score.textContent()).replace(",", ""));

test.describe("with motion", CHROMIUM_ONLY, () => {
  test.use({ reducedMotion: "no-preference", viewport: { width: 1280, height: 720 } });

  test("a new problem plays by itself in view, and the score does not wait", async ({
    app,
    page,
  }) => {
    await page.clock.install();
    await app.open();
    await page.clock.pauseAt(Date.now() + 60_000);
    await app.paste(THIRD_SAMPLE);
    await expect(app.score).toHaveText("1,498");
    await expect(app.answer).toContainText("Proven best");
    const caption = page.locator(".chart .caption");
    await expect(caption).toContainText("after 0 moves");
    await expect(page.locator(".week")).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".chart")).toBeInViewport({ ratio: 1 });

    await page.clock.runFor(900);
    await expect(caption).not.toContainText("after 0 moves");
    await app.click("Pause");
    const paused = await caption.textContent();
    await page.clock.runFor(2_000);
    await expect(caption).toHaveText(paused);
    await app.click("Speed 1×", "Play");
    await page.clock.runFor(3_000);
    await expect(caption).toContainText("Fatigue 1,498");
    await app.click("Replay", "Skip");
    await expect(caption).toContainText("Fatigue 1,498");
    await page.getByRole("slider").fill("0");
    await expect(caption).toContainText("after 0 moves");
    await expect(page.locator(".slot.idle").first()).toBeVisible();

    await app.typeIn(1, 1, "2");
    await expect(app.score).not.toHaveText("1,498");
    await expect(app.button("Replay")).toBeVisible();
  });
});

test("with reduced motion nothing plays by itself", async ({ app, page }) => {
  await app.solve("timetable", THIRD_SAMPLE, "1,498");
  await expect(page.locator(".chart .caption")).toContainText("Fatigue 1,498");
  await expect(app.cards.first()).toHaveCSS("transition-duration", "0s");
});

test("the week is read by group, teacher, room, all at once and by fatigue", async ({
  app,
  page,
}) => {
  await app.open();
  await expect(app.cards).toHaveCount(22);
  await app.click("Teacher");
  await page.getByLabel("Week of", { exact: true }).selectOption("Sato");
  await expect(app.cards).toHaveText(Array(10).fill(/^History \d[AB] · Room \d$/));
  await app.click("Room");
  await expect(app.cards).toHaveCount(22);
  await app.click("Master grid");
  await page.getByLabel("Rows").selectOption("Teachers");
  await expect(page.locator(".chip")).toHaveCount(88);
  await app.click("Okafor");
  await expect(app.cards.first()).toContainText("Maths");
  await app.click("Fatigue");
  await page
    .getByRole("group", { name: "Sort by" })
    .getByRole("button", { name: "Fatigue" })
    .click();
  await expect(page.locator("button.rank").last()).toContainText("Muñoz");
});

test("a large search opens on the master grid, and can be stopped and resumed", async ({
  app,
  page,
}) => {
  await app.solve("timetable", largeTable(600, 286));
  await expect(page.locator(".chip").first()).toBeVisible();
  expect(await page.locator("*").count()).toBeLessThan(5_000);
  await app.click("Stop");
  await expect(app.answer).toContainText(/Within [\d.]+% of the best possible/);
  await app.click("Keep searching");
  await expect(app.button("Stop")).toBeVisible();
});

test("a held class shows every landing, and a drop does what it said", async ({ app, page }) => {
  await app.solve("timetable", THIRD_SAMPLE, "1,498");
  const before = await app.starts();
  await app.cards.first().hover();
  await page.mouse.down();
  await expect(page.locator(".landing")).toHaveCount(42);
  const target = page.locator(".landing.chain").first();
  const [, change, swaps] = (await target.textContent()).match(/\+(\d+) · (\d+) swap/).map(Number);
  await target.hover({ force: true });
  await page.mouse.up();
  await expect.poll(() => fatigue(app)).toBe(1498 + change);
  expect(differences(before, await app.starts())).toHaveLength(swaps + 1);
  await expect(page.getByLabel("Keep this timetable")).toBeChecked();
  await expect(app.answer).toContainText(`${swaps + 1} lessons moved`);
  await app.click("Undo");
  await expect(app.score).toHaveText("1,498");
  expect(await app.starts()).toEqual(before);
});

test(
  "the keyboard moves and pins a class, and Optimise works round the pin",
  CHROMIUM_ONLY,
  async ({ app, page }) => {
    await app.solve("timetable", "1 1 1\n2\n", "32");
    // A slow solver, so that the focus has to outlast the wait for it.
    await page.workers()[0].evaluate(() => {
      const post = self.postMessage.bind(self);
      self.postMessage = (message) => setTimeout(post, 100, message);
    });
    await app.cards.first().focus();
    await app.press(`Enter ${"ArrowRight ArrowDown ".repeat(6)}Enter`);
    await expect(app.cards.first()).toHaveAccessibleName(/Sat period 7/);
    await expect(app.cards.first()).toBeFocused();
    await app.press("p");
    await expect(app.cards.first()).toHaveAccessibleName(/pinned/);
    await app.click("Optimise");
    await expect(app.cards.last()).toHaveAccessibleName(/Sat period 6/);
    await app.reload();
    await expect(app.cards.first()).toHaveAccessibleName(/Sat period 7, pinned/);
    await app.cards.first().click();
    await expect(page.locator(".landing.blocked")).toHaveCount(41);
    await app.click("Unpin");
    await expect(page.locator(".pinned")).toHaveCount(0);
  },
);

test.describe("by touch", CHROMIUM_ONLY, () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("two taps move a class", async ({ app, page }) => {
    await app.solve("timetable", "1 1 1\n1\n", "18");
    await app.cards.first().tap();
    await page.locator(".landing").nth(20).tap();
    await expect(app.cards.first()).toHaveAccessibleName(/Wed period 4, moved/);
  });
});

test("a kept timetable loses only the morning that is painted out", async ({ app, page }) => {
  await app.solve("timetable", THIRD_SAMPLE, "1,498");
  await page.getByLabel("Keep this timetable").check();
  const before = await app.starts();
  const { courses } = await app.savedSchool();
  const own = courses
    .filter((course) => course.professors[0] === 1)
    .flatMap((course) => course.classes);
  const lost = own.filter(({ start }) => start.day === 0 && start.period < 4).length;
  expect(lost).toBeGreaterThan(0);

  await app.click("Times");
  await page.getByLabel("Times of").selectOption("Professor 2");
  await app.button("Mon period 1").dragTo(app.button("Mon period 4"));
  await expect(app.answer).toContainText(new RegExp(`${lost} lessons? moved`));
  expect(differences(before, await app.starts())).toHaveLength(lost);
  await app.answer.getByRole("button", { name: "Teacher" }).click();
  await page.getByLabel("Week of", { exact: true }).selectOption("Professor 2");
  await expect(page.locator(".moved")).toHaveCount(lost);
  await expect(page.locator(".slot.closed")).toHaveCount(4);
});

test("the week takes names, times, breaks and a day cost", async ({ app, page }) => {
  await app.solve("timetable", "1 1 1\n2\n", "32");
  await app.click("More");
  await page.getByLabel("Cost of coming in for a day").fill("0");
  await expect(app.score).toHaveText("4");
  await page.locator("#Days-6-0").click();
  await app.click("Remove day");
  await page.locator("#Periods-1-1").click();
  await app.type("8:15\n");
  await expect(page.locator(".day")).toHaveCount(5);
  await expect(page.locator(".period").first()).toContainText("8:15");
  await app.click("Times");
  await app.click("Breaks");
  await app.button("3").press("Enter");
  await expect(page.locator(".slot.closed")).toHaveCount(5);
});

test("courses can be joint, long and spread, and a broken wish is listed", async ({
  app,
  page,
}) => {
  await app.open();
  await app.click("New", /^A contest table/, "Lessons");
  await app.addRow("course", [
    "Sport",
    "Group 1 + Group 2",
    "Quinn",
    "7",
    "2+1",
    "",
    "",
    "1",
    "",
    "wish",
  ]);
  await expect(app.cards).toHaveCount(7);
  await expect(app.answer).toContainText("0 of 1 wish met");
  await page.getByText("See the 1 broken wish").click();
  await expect(app.answer).toContainText("at most 1 lesson a day");
  await app.typeIn(1, 9, "must");
  await expect(app.answer).toContainText("Proved impossible");
});

test("an impossible problem says who and by how much, and points at the cell", async ({ app }) => {
  await app.open();
  await app.typeIn(1, 1, "14");
  await expect(app.answer).toContainText("Proved impossible");
  await expect(app.answer).toContainText("1A has 31 lessons but only 30 free periods");
  await app.click("Show");
  await expect(app.cell(1, 0)).toHaveClass(/active/);
  await app.paste("3 3 1\n15 0 0\n0 15 0\n0 0 15\n");
  await expect(app.answer).toContainText("45 lessons need at least 2 rooms");
});

test("what is not found yet stops by itself and shows what is left over", async ({ app, page }) => {
  await app.open();
  await app.click("New", /^A contest table/, "Lessons", "Add course");
  // Five joint courses in a ring: only two can meet at once, so 85 classes need 43 periods.
  await app.paste(
    [..."ABCDE"].map((name, index) => `Ring\t${name} + ${"BCDEA"[index]}\t\t17`).join("\n"),
  );
  await app.click("Add");
  await expect(app.score).toHaveText("Not found yet");
  await expect(app.button("Keep searching")).toBeVisible({ timeout: 90_000 });
  await expect(app.headline).toContainText("84 of 85 lessons placed");
  await expect(app.answer).not.toContainText("Proved");
  await app.click(/^Ring for/);
  await expect(page.locator(".landing.blocked")).toHaveCount(42);
});

test("a pasted answer is checked, scored, shown and improved", async ({ app }) => {
  await app.solve("timetable", THIRD_SAMPLE, "1,498");
  const rough = slotwise(["timetable", "--first", "--threads", "1"], THIRD_SAMPLE);
  const score = Number.parseInt(rough, 10).toLocaleString("en");
  await app.paste(rough);
  await expect(app.dialog).toContainText(`Valid, with fatigue ${score}`);
  const answer = app.dialog.getByLabel("Answer", { exact: true });
  await answer.fill(rough.replace(/\b3\b/, "0"));
  await expect(app.dialog).toContainText("Not valid: 1 broken rule");
  await answer.fill(rough);
  await app.click("Show it");
  await expect(app.score).toHaveText(score);
  await app.click("Optimise");
  await expect(app.score).toHaveText("1,498");
});

test("on a phone, days keep their names and cards their numbers", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await app.solve("timetable", THIRD_SAMPLE);
  const days = page.locator(".picture:not(.stale) .day");
  await expect(days.first().locator("span")).toHaveText(/\d/);
  const cut = await days
    .locator("strong")
    .evaluateAll((names) => names.filter((name) => name.scrollWidth > name.clientWidth).length);
  expect(cut).toBe(0);

  const title = app.cards.locator("strong").first();
  await expect(title).toHaveText(/^Professor \d$/);
  const isNumberShown = await title.evaluate((title) => {
    const [range, text] = [new Range(), title.firstChild];
    range.setStart(text, text.length - 1);
    range.setEnd(text, text.length);
    const [digit, box] = [range.getBoundingClientRect(), title.getBoundingClientRect()];
    return digit.right <= box.right && digit.top + digit.height / 2 < box.bottom;
  });
  expect(isNumberShown).toBe(true);
});
