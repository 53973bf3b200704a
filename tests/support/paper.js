// What the browser prints, as poppler reads it.
import { execFileSync } from "node:child_process";
import { expect } from "@playwright/test";

/** Presses a button that prints. Gives the text of each page, and the first one's size in points. */
export async function printed(app, button = "Print") {
  await app.page.evaluate(() => {
    window.hasPrinted = false;
    window.print = () => {
      window.hasPrinted = true;
    };
  });
  await app.button(button).last().click();
  await expect.poll(() => app.page.evaluate(() => window.hasPrinted)).toBe(true);
  const input = await app.page.pdf({ preferCSSPageSize: true });
  const run = (tool, ...args) => execFileSync(tool, args, { input, encoding: "utf8" });
  const size = run("pdfinfo", "-").match(/size: +([\d.]+) x ([\d.]+)/);
  return {
    pages: run("pdftotext", "-layout", "-", "-").split("\f").slice(0, -1),
    size: size.slice(1).map((length) => Math.floor(Math.round(length) / 10) * 10),
  };
}
