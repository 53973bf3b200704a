// Other keyboards, input methods, and names that run from right to left.

import { CHROMIUM_ONLY, expect, test } from "./support/app.js";

/** Presses a key as a layout reports it whose letter there is `key`. */
function press(page, key, code, ctrlKey = true) {
  return page.evaluate(
    (init) => document.activeElement.dispatchEvent(new KeyboardEvent("keydown", init)),
    { key, code, ctrlKey, bubbles: true, cancelable: true },
  );
}

test("shortcuts work on Cyrillic and Arabic layouts, and follow the letters of Latin ones", async ({
  app,
  page,
}) => {
  await app.solve("socks", "2 1\n2\n4\n", "6");
  await app.typeIn(1, 1, "8");
  await expect(app.score).toHaveText("12");
  for (const [key, code, score] of [
    ["я", "KeyZ", "6"],
    ["غ", "KeyY", "12"],
    ["z", "KeyY", "6"],
  ]) {
    await press(page, key, code);
    await expect(app.score).toHaveText(score);
  }
  await press(page, "ф", "KeyA");
  await expect(page.locator('.cell[aria-selected="true"]')).toHaveCount(2);
  await app.open();
  await app.cards.first().focus();
  await press(page, "з", "KeyP", false);
  await expect(page.locator(".card .pinned")).toHaveCount(1);
});

test(
  "an input method keeps its keys until its word is chosen",
  CHROMIUM_ONLY,
  async ({ app, page, context }) => {
    await app.solve("socks", "2 1\n2\n4\n", "6");
    await app.cell(1, 0).click();
    const browser = await context.newCDPSession(page);
    await browser.send("Input.imeSetComposition", {
      text: "たなか",
      selectionStart: 3,
      selectionEnd: 3,
    });
    await app.press("ArrowDown");
    await browser.send("Input.insertText", { text: "田中" });
    // As Safari sends the Enter that chose the word.
    await browser.send("Input.dispatchKeyEvent", {
      type: "rawKeyDown",
      key: "Enter",
      windowsVirtualKeyCode: 229,
    });
    await expect(page.locator(".grid-editor.open")).toHaveValue("田中");
    await app.press("Enter");
    await expect(app.cell(1, 0)).toHaveText("田中");
    await expect(app.cell(2, 0)).toHaveText("Pack 2");
  },
);

/** Where the first letter of each of some words is drawn, from the left of its element. */
function positions(locator, words) {
  return locator.evaluate((element, words) => {
    const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const found = [];
    while (texts.nextNode()) {
      words.forEach((word, at) => {
        const [range, start] = [new Range(), texts.currentNode.data.indexOf(word)];
        if (start < 0) return;
        range.setStart(texts.currentNode, start);
        range.setEnd(texts.currentNode, start + 1);
        found[at] = range.getBoundingClientRect().left - element.getBoundingClientRect().left;
      });
    }
    return found;
  }, words);
}

test("right-to-left names keep their order, and their beginnings when cut short", async ({
  app,
  page,
}) => {
  const long = "التكنولوجياوالاعلامالاليوالاتصالاتالحديثة";
  await app.solve(
    "timetable",
    `Group,Teacher,Subject,Lessons\n1 علوم,علي+عمر,${long},1\n1 علوم,Lind+سعاد+هدى,Art,1\n`,
  );
  const title = app.cards.locator("strong", { hasText: long });
  const [beginning] = await positions(title, [long]);
  expect(beginning).toBeGreaterThan(0);
  expect(beginning).toBeLessThan((await title.boundingBox()).width);

  const [lind, second, third] = await positions(app.cards.filter({ hasText: "Art" }), [
    "Lind",
    "سعاد",
    "هدى",
  ]);
  expect([lind < second, second < third]).toEqual([true, true]);

  await app.click("Export", /^Print/);
  await page.getByLabel("What", { exact: true }).selectOption("Weeks of all groups");
  const [digit, name] = await positions(page.locator("#office .leaf h2").first(), ["1", "علوم"]);
  expect(digit).toBeGreaterThan(name);
  const printed = await positions(page.locator("#office .leaf td p", { hasText: "Art" }), [
    "سعاد",
    "هدى",
  ]);
  expect(printed[0]).toBeLessThan(printed[1]);
});
