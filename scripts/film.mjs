// Screenshots in a row, as an animated GIF.

// @ts-expect-error The package ships no types.
import gifenc from "gifenc";
import { PNG } from "pngjs";

/** @typedef {{ pixels: Buffer, time: number }} Frame */

const TRANSPARENT = 255;

/**
 * @param {import("@playwright/test").Page} page
 * @param {number} milliseconds
 * @returns {Promise<Frame[]>}
 */
export async function film(page, milliseconds) {
  const frames = [];
  for (const end = performance.now() + milliseconds; performance.now() < end; ) {
    frames.push({ pixels: await page.screenshot(), time: performance.now() });
  }
  return frames;
}

/**
 * One palette for all frames lets each store only the pixels that changed.
 * @param {Frame[]} frames
 * @returns {Uint8Array}
 */
export function encode(frames) {
  const { width, height } = PNG.sync.read(frames[0].pixels);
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
    gif.writeFrame(changed, width, height, index > 0 ? options : { ...options, palette });
    shown = colours;
  }
  gif.finish();
  return gif.bytes();
}
