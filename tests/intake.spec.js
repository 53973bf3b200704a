import { expect, test } from "./support/app.js";

const LOADS =
  "Spring loads\r\n\r\nGroup;Mu\xf1oz;Lind;Total\r\n1A;2;1;3\r\n1B;;2;2\r\nTotal;2;3;5\r\n";

test("a file is read in one line's words, and can be swapped", async ({ app }) => {
  await app.open();
  await app.openFile("loads.csv", Buffer.from(LOADS, "latin1"));
  await expect(app.cell(0, 1)).toHaveText("Muñoz");
  await expect(app.notices).toContainText(/total/i);
  await app.click("Swap rows and columns");
  await expect(app.cell(1, 0)).toHaveText("Muñoz");
});

test("a dropped FET file names the rules that are not applied", async ({ app, page }) => {
  const school = `<?xml version="1.0"?><fet version="6.8.5"><Mode>Official</Mode>
    <Days_List><Day><Name>Lunes</Name></Day></Days_List><Hours_List><Hour><Name>8:00</Name></Hour></Hours_List>
    <Teachers_List><Teacher><Name>Sato</Name></Teacher></Teachers_List>
    <Students_List><Year><Name>1A</Name></Year></Students_List>
    <Activities_List><Activity><Teacher>Sato</Teacher><Subject>Art</Subject><Students>1A</Students>
      <Duration>1</Duration><Id>7</Id><Active>true</Active></Activity></Activities_List>
    <Time_Constraints_List><ConstraintTeachersMaxGapsPerWeek><Weight_Percentage>100</Weight_Percentage>
      </ConstraintTeachersMaxGapsPerWeek></Time_Constraints_List></fet>`;
  await app.open();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "school.fet"));
    return transfer;
  }, school);
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(app.score).toHaveText("18");
  await page.getByText("Not applied: 1 rule").click();
  await expect(app.answer).toContainText("Teachers max gaps per week: 1");
});

test("input of another page is offered there", async ({ app, page }) => {
  await app.open("socks");
  await app.paste("Name,Role,Mon\nInes,Lady,€5.50\nOlek,Gentleman,€2\n");
  await app.click("Open it in Dance");
  await expect(page).toHaveURL(/#\/dance$/);
  await expect(app.score).toHaveText("€7.50");
});

test("a table with another page's corner is not solved unasked", async ({ app, page }) => {
  await app.open();
  await app.paste("Pack,Blue,Wool\nA,2,4\n");
  await app.dialog.getByRole("button", { name: /socks/i }).click();
  await app.click("Open it in Socks");
  await expect(page).toHaveURL(/#\/socks$/);
  await expect(app.score).toHaveText("6");
});

test("a doubtful table is asked about", async ({ app }) => {
  await app.open("socks");
  await app.paste("Pack\tBlue\nA\t1.200\n");
  await app.dialog.getByRole("button", { name: /thousand/i }).click();
  await expect(app.score).toHaveText("1,200");
});

for (const [name, content, message] of [
  ["empty.txt", "", /empty/],
  ["promise.txt", "2000000000 2\n1 2\n", /limit/],
  [
    "noise.bin",
    Buffer.from(Array.from({ length: 4096 }, (_, index) => (index * index * 31) % 251)),
    /not opened/,
  ],
  ["nested.fet", `<?xml version="1.0"?><fet>${"<a>".repeat(100_000)}`, /not opened/],
  ["later.json", '{"format":"slotwise","version":99}', /newer/],
]) {
  test(`${name} is refused, and the open document is unharmed`, async ({ app }) => {
    await app.solve("socks", "1 1\n4\n", "4");
    await app.openFile(name, content);
    await expect(app.notices).toContainText(message);
    await expect(app.notices).not.toContainText("crashed");
    await expect(app.score).toHaveText("4");
  });
}
