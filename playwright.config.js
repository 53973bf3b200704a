import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/support/chromium.js";

export default defineConfig({
  testDir: "tests",
  // Generous, because these are not tests of speed.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  // A test that needs its second try is reported as flaky, which is a fault to look into.
  retries: process.env.CI ? 1 : 0,
  reporter: "list",
  use: {
    launchOptions,
    viewport: { width: 1366, height: 768 },
    permissions: ["clipboard-read", "clipboard-write"],
    reducedMotion: "reduce",
    serviceWorkers: "block",
    actionTimeout: 30_000,
  },
});
