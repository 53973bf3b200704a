// What axe finds on a screen, and whether it scrolls sideways.
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

export async function audit(page, screen) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map((node) => `${id}: ${node.html} ${node.any[0]?.message}`),
  );
  expect.soft(found, screen).toEqual([]);
  const overhang = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft(overhang, `${screen} scrolls sideways`).toBeLessThanOrEqual(0);
}
