import { expect, test } from "./support/app.js";

test.beforeEach(({ app }) => app.solve("socks", "3 3\n1 8 9\n2 3 6\n4 9 2\n", "26"));

async function expectActive(page, row, column) {
  await expect(page.locator(".grid-editor")).toHaveAttribute(
    "aria-activedescendant",
    `Socks-${row}-${column}`,
  );
}

test("keys move, edit, cancel and clear, with one tab stop", async ({ app, page }) => {
  await app.button("Text").focus();
  await app.press("Tab Control+End");
  await expectActive(page, 3, 3);
  await app.press("Home ArrowUp 7 Tab 5 Enter");
  await expectActive(page, 3, 1);
  await expect(page.getByRole("row").nth(2)).toHaveText("Pack 275618");
  await app.press("F2 0 Enter Control+Home 9 Escape ArrowRight Delete");
  await expect(app.cell(3, 1)).toHaveText("40");
  await expect(app.cell(1, 1)).toHaveText("1");
  await expect(app.cell(1, 2)).toHaveText("");
  await app.press("Tab");
  await expect(app.button("Add pack")).toBeFocused();
});

test("no key is lost when drawing is slow", async ({ app, page }) => {
  // A clock that races makes every render look slow, and timers that wait keep any pause open.
  await page.evaluate(() => {
    let now = Date.now();
    Date.now = () => {
      now += 20;
      return now;
    };
    const later = setTimeout;
    window.setTimeout = (task, delay) => later(task, delay + 200);
  });
  await app.cell(1, 1).click();
  await app.type("11\t\t33\n");
  await expect(page.getByRole("row").nth(1)).toHaveText("Pack 11183352");
});

test("ranges are copied, cut, filled and pasted as spreadsheets do", async ({ app, page }) => {
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await app.cell(1, 1).dragTo(app.cell(2, 2));
  await app.press("ControlOrMeta+C");
  expect(await clipboard()).toBe("1\t8\n2\t3\n");
  await app.press("Shift+ArrowUp ControlOrMeta+X");
  expect(await clipboard()).toBe("1\t8\n");
  await expect(app.cell(1, 2)).toHaveText("");
  await app.cell(3, 3).click({ modifiers: ["Shift"] });
  await app.paste("2\r\n");
  await expect(app.score).toHaveText("18");
});

test("a larger paste grows the table as one undo step", async ({ app, page }) => {
  await app.cell(3, 3).click();
  await app.paste("2\t10\r\n20\t30\r\n");
  await expect(app.cell(4, 4)).toHaveText("30");
  await expect(app.score).toHaveText("86");
  await app.press("Control+Z");
  await expect(app.score).toHaveText("26");
  await expect(app.cell(4, 4)).toHaveCount(0);
  await app.press("Control+Y");
  await expect(app.score).toHaveText("86");
  await app.click("Undo", "Undo");
  await expect(page.getByLabel("Title")).toHaveValue("Closing-down sale");
});

test("rows and columns are added, renamed and removed, and the answer is picked out", async ({
  app,
  page,
}) => {
  await expect(page.locator(".cell.picked")).toHaveCount(6);
  await app.click("Add pack");
  await app.type("Bargain\t100\n");
  await expect(app.answer).toContainText("Bargain");
  await expect(app.score).toHaveText("126");
  await app.cell(0, 2).click();
  await app.click("Remove model");
  await expect(app.cell(0, 2)).toHaveText("Model 3");
  await expect(page.locator(".grid-row.foot")).toHaveText("Total10717124");
});

test("a table that grows fills its pane", async ({ app }) => {
  await app.paste(`40 1\n${"2\n".repeat(40)}`);
  await expect(app.cell(15, 1)).toBeInViewport();
});

test("20,000 dancers put few elements on the page", async ({ app, page }) => {
  const rows = Array.from({ length: 20_000 }, (_, row) =>
    Array.from({ length: 10 }, (_, slot) => 1 + ((row * 31 + slot * 17) % 997)).join(" "),
  );
  await app.solve("dance", `10000 10000 10\n${rows.join("\n")}\n`);
  await app.cell(1, 2).click();
  await app.press("Control+End");
  await expect(app.cell(20_000, 11)).toBeInViewport();
  await expect(app.cell(0, 11)).toBeInViewport();
  await expect(app.cell(20_000, 0)).toBeInViewport();
  expect(await page.locator("*").count()).toBeLessThan(5_000);
});
