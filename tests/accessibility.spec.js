import { expect, largeTable, test } from "./support/app.js";
import { audit } from "./support/audit.js";

async function auditDialog(app, screen) {
  await expect(app.dialog).toBeVisible();
  await audit(app.page, screen);
  await app.press("Escape");
  await expect(app.dialog).toBeHidden();
}

for (const colorScheme of ["light", "dark"]) {
  for (const width of [1366, 390]) {
    test.describe(`${colorScheme} at ${width} pixels`, () => {
      test.use({ colorScheme, viewport: { width, height: 800 } });

      test("the timetable's tabs and views", async ({ app, page }) => {
        await app.open();
        await audit(page, "home");
        for (const buttons of [
          ["Text", "Teacher"],
          ["Lessons", "Master grid"],
          ["Rules", "Fatigue"],
          ["Times", "Room"],
          ["More", "Group"],
        ]) {
          await app.click(...buttons);
          await audit(page, buttons.join(" and "));
        }
        await app.cards.first().click();
        await audit(page, "holding a class");
        await app.click("Cancel", "Grid");
        await app.typeIn(1, 1, "99");
        await expect(app.answer).toContainText("Proved impossible");
        await audit(page, "impossible");
      });

      test("the timetable in use", async ({ app, page }) => {
        await app.open();
        await app.click("Cover");
        await page.getByLabel("Date").fill("2027-03-15");
        await page.getByLabel("Mark absent").selectOption("Lind");
        await audit(page, "cover");
        await app.dialog.getByRole("button", { name: "Versions" }).click();
        await app.dialog.getByLabel("Name").fill("March");
        for (const button of ["Keep this version", "Print", "Calendars and web", "Add a holiday"]) {
          await app.click(button);
          await audit(page, button);
        }
      });

      test("a real school's lists, rules and master grid", async ({ app, page }) => {
        await app.openNorthgate();
        for (const tab of ["Groups", "Rules"]) {
          await app.click(tab);
          await audit(page, tab);
        }
        await app.click("Add a rule");
        await auditDialog(app, "the menu of rules");
        await page.locator(".chip").first().click();
        await audit(page, "holding a lesson in the master grid");
        await app.click("New", /^A school/);
        await audit(page, "a new school");
      });

      test("the other pages and the dialogs", async ({ app, page }) => {
        for (const route of ["dance", "seating", "socks"]) {
          await app.open(route);
          await page.locator(".handle").last().click();
          await app.click("Require");
          await expect(page.locator(".picture:not(.stale) .overrides")).toBeVisible();
          await audit(page, route);
        }
        await app.paste("Pack\tBlue\nA\t1.200\n");
        await auditDialog(app, "question");
        await app.solve("timetable", "1 1 1\n2\n");
        await app.autosaved();
        for (const name of ["Examples", "New", "Recent", "Share", "Export", "Check answer"]) {
          await app.click(name);
          await auditDialog(app, name);
          await expect(app.button(name)).toBeFocused();
        }
      });
    });
  }
}

test.describe("with motion", () => {
  test.use({ reducedMotion: "no-preference" });

  test("a result is announced once, without chatter", async ({ app, page }) => {
    await app.open();
    await expect(page.locator(".panes > .spoken")).toContainText("Proven best");
    await page.evaluate(() => {
      window.heard = [];
      const listen = ([change]) => {
        const region = (change.target.parentElement ?? change.target).closest(
          ".spoken[role=status]",
        );
        if (region?.textContent) window.heard.push(region.textContent);
      };
      for (const region of document.querySelectorAll(".spoken[role=status]")) {
        new MutationObserver(listen).observe(region, {
          subtree: true,
          childList: true,
          characterData: true,
        });
      }
    });
    await app.paste(largeTable(60));
    await expect(app.score).toHaveText("20,640");
    await expect(app.button("Replay")).toBeVisible();
    expect(await page.evaluate(() => window.heard)).toEqual(["Fatigue 20,640. Proven best."]);
  });
});
