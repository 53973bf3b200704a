// Records the README's animation from the built site: a search plays, then a class is moved.

import { writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
// @ts-expect-error The package ships no types.
import gifenc from "gifenc";
import { PNG } from "pngjs";
import { launchOptions } from "../tests/support/chromium.js";
import { serve } from "../tests/support/server.js";

const viewport = { width: 1280, height: 720 };
const TRANSPARENT = 255;

/** @type {{ pixels: Buffer, time: number }[]} */
const frames = [];

/**
 * @param {import("@playwright/test").Page} page
 * @param {number} milliseconds
 */
async function film(page, milliseconds) {
  for (const end = performance.now() + milliseconds; performance.now() < end; ) {
    frames.push({ pixels: await page.screenshot(), time: performance.now() });
  }
}

/** @param {import("@playwright/test").Page} page */
async function perform(page) {
  await page.locator(".card").first().waitFor();
  await film(page, 5_600);
  await page.locator(".card").first().click();
  await film(page, 1_300);
  await page.locator(".landing.chain").first().hover({ force: true });
  await film(page, 1_000);
  await page.mouse.down();
  await page.mouse.up();
  await film(page, 1_500);
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("button", { name: "Generate" }).click();
  await page.locator(".chip").first().waitFor();
  await film(page, 6_500);
}

/** One palette for all frames lets each store only the pixels that changed. */
function encode() {
  const images = frames.map((frame) => new Uint8Array(PNG.sync.read(frame.pixels).data));
  const samples = [0.2, 0.4, 0.5, 1].map(
    (share) => images[Math.floor((images.length - 1) * share)],
  );
  const palette = gifenc.quantize(new Uint8Array(Buffer.concat(samples)), TRANSPARENT);
  const gif = gifenc.GIFEncoder();
  /** @type {Uint8Array} */
  let shown = new Uint8Array();
  for (const [index, image] of images.entries()) {
    /** @type {Uint8Array} */
    const colours = gifenc.applyPalette(image, palette);
    const changed = colours.map((colour, pixel) =>
      colour === shown[pixel] ? TRANSPARENT : colour,
    );
    const delay = (frames[index + 1]?.time ?? frames[index].time + 1_500) - frames[index].time;
    const options = { delay, transparent: index > 0, transparentIndex: TRANSPARENT, dispose: 1 };
    gif.writeFrame(
      changed,
      viewport.width,
      viewport.height,
      index > 0 ? options : { ...options, palette },
    );
    shown = colours;
  }
  gif.finish();
  return gif.bytes();
}

const site = await serve();
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({ viewport });
  await page.goto(site.url);
  await perform(page);
} finally {
  await browser.close();
  site.close();
}
writeFileSync("docs/images/studio.gif", encode());
