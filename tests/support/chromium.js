// The system's Chromium, since Playwright's own cannot be downloaded everywhere.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const folders = (process.env.PATH ?? "").split(delimiter);
const names = ["chromium", "chromium-browser", "google-chrome"];
const onPath = names
  .flatMap((name) => folders.map((folder) => join(folder, name)))
  .find(existsSync);

/** @type {import("@playwright/test").LaunchOptions} */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? onPath,
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
};
