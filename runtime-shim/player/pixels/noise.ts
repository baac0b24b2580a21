import { pixelFromChannels } from "./pixel.js";
import type { Surface } from "./Surface.js";

const MODULUS = 2 ** 31 - 1;

/** Park and Miller's minimal standard generator, which both of Flash's noises use. */
export function randomSequence(seed: number): () => number {
  let state = seed > 0 ? Math.min(seed, MODULUS - 1) : 1 - (seed % (MODULUS - 1));
  return () => (state = (state * 16807) % MODULUS);
}

export function fillWithNoise(
  surface: Surface,
  seed: number,
  low: number,
  high: number,
  channels: number,
  gray: boolean,
): void {
  const random = randomSequence(seed);
  const least = low & 0xff;
  const span = Math.max(0, (high & 0xff) - least) + 1;
  const next = (): number => least + (random() % span);
  const hasAlpha = surface.transparent && (channels & 8) !== 0;
  const { pixels } = surface;
  for (let index = 0; index < pixels.length; index++) {
    const red = gray || channels & 1 ? next() : 0;
    const green = gray ? red : channels & 2 ? next() : 0;
    const blue = gray ? red : channels & 4 ? next() : 0;
    pixels[index] = pixelFromChannels(red, green, blue, hasAlpha ? next() : 255);
  }
  surface.changed();
}
