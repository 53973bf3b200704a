// The system's browsers, since Playwright's own cannot be downloaded everywhere.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** @param {"chromium" | "firefox"} browser */
function find(browser) {
  const script = fileURLToPath(new URL("../../scripts/find-browser.sh", import.meta.url));
  return execFileSync("bash", [script, browser], { encoding: "utf8" }).trim() || undefined;
}

/** @type {import("@playwright/test").LaunchOptions} */
export const launchOptions = {
  executablePath: find("chromium"),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
};

/**
 * An ordinary Firefox, driven through WebDriver BiDi.
 * @type {import("@playwright/test").LaunchOptions}
 */
export const firefoxOptions = {
  channel: "moz-firefox",
  executablePath: find("firefox"),
  firefoxUserPrefs: {
    "dom.events.testing.asyncClipboard": true,
    "ui.prefersReducedMotion": 1,
    // The panel would take the focus from the page.
    "browser.download.alwaysOpenPanel": false,
  },
};
