import { defineConfig } from "@playwright/test";
import { firefoxOptions, launchOptions } from "./tests/support/browsers.js";

export default defineConfig({
  testDir: "tests",
  // Generous, because these are not tests of speed.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  // A test that passes only at times has found a fault.
  retries: 0,
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    serviceWorkers: "block",
    actionTimeout: 30_000,
  },
  projects: [
    {
      name: "chromium",
      use: {
        launchOptions,
        permissions: ["clipboard-read", "clipboard-write"],
        reducedMotion: "reduce",
      },
    },
    {
      // Later versions of Playwright send a command that Firefox 153 does not know.
      name: "firefox",
      use: { browserName: "firefox", channel: "moz-firefox", launchOptions: firefoxOptions },
      // The audits of accessibility judge the markup, which is the same, and take far longer here.
      testIgnore: "accessibility.spec.js",
      grepInvert: /@chromium/,
    },
  ],
});
