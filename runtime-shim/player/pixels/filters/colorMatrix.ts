import { pixelFromChannels, unmultiply } from "../pixel.js";
import type { Surface } from "../Surface.js";

/** `matrix` has a row of four factors and an offset for each of red, green, blue and alpha. */
export function applyColorMatrix({ pixels }: Surface, matrix: number[]): void {
  const m = Float64Array.from(matrix);
  let input = NaN;
  let output = 0;
  for (let index = 0; index < pixels.length; index++) {
    if (pixels[index] !== input) {
      input = pixels[index];
      const straight = unmultiply(input);
      const r = straight & 0xff;
      const g = (straight >> 8) & 0xff;
      const b = (straight >> 16) & 0xff;
      const a = straight >>> 24;
      output = pixelFromChannels(
        m[0] * r + m[1] * g + m[2] * b + m[3] * a + m[4] + 0.5,
        m[5] * r + m[6] * g + m[7] * b + m[8] * a + m[9] + 0.5,
        m[10] * r + m[11] * g + m[12] * b + m[13] * a + m[14] + 0.5,
        m[15] * r + m[16] * g + m[17] * b + m[18] * a + m[19] + 0.5,
      );
    }
    pixels[index] = output;
  }
}
