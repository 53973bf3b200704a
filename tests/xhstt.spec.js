import { readFileSync } from "node:fs";
import { expect, test } from "./support/app.js";

const VILLAGE = readFileSync("crates/formats/tests/fixtures/village.xhstt.xml", "utf8");

test("an XHSTT instance is solved for its own cost, and the solution exported", async ({
  app,
  page,
}) => {
  await app.open();
  await app.openFile("village.xml", Buffer.from(VILLAGE.replace("<Weight>3", "<Weight>0")));
  await expect(page.getByLabel("Title")).toHaveValue("Village school");
  await expect(app.score).toHaveText("0");
  await expect(app.answer).toContainText("Objective");
  await expect(app.answer).toContainText(/proven best/i);

  await app.click("Export");
  const solution = String(await app.download(/XHSTT solution/));
  expect(solution).toContain("<Duration>2</Duration>");
  expect(solution).toContain("<ObjectiveValue>0</ObjectiveValue>");
});
