import { pixelFromChannels, swapRedAndBlue, unmultiply } from "../pixel.js";
import type { Region } from "../region.js";
import type { Surface } from "../Surface.js";

export interface Convolution {
  matrixX: number;
  matrixY: number;
  matrix: number[];
  divisor: number;
  bias: number;
  preserveAlpha: boolean;
  /** Beyond the input lies its own edge if this is set, and otherwise the colour. */
  clamp: boolean;
  color: number;
  alpha: number;
}

/** `input` is the part of the image that holds the source. */
export function convolve({ pixels, width, height }: Surface, input: Region, convolution: Convolution): void {
  const { matrixX, matrixY, matrix, bias, preserveAlpha, clamp } = convolution;
  if (matrixX === 0 || matrixY === 0 || input.width === 0) return;
  const divisor = convolution.divisor || 1;
  const outside = swapRedAndBlue(convolution.color) | (Math.round(convolution.alpha * 255) << 24);
  const straight = pixels.map(unmultiply);
  const lastX = input.x + input.width - 1;
  const lastY = input.y + input.height - 1;
  const at = (x: number, y: number): number => {
    const column = Math.max(input.x, Math.min(lastX, x));
    const row = Math.max(input.y, Math.min(lastY, y));
    return clamp || (column === x && row === y) ? straight[row * width + column] : outside;
  };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let red = 0,
        green = 0,
        blue = 0,
        alpha = 0;
      for (let row = 0; row < matrixY; row++) {
        for (let column = 0; column < matrixX; column++) {
          const weight = matrix[row * matrixX + column];
          if (!weight) continue;
          const color = at(x + column - (matrixX >> 1), y + row - (matrixY >> 1));
          red += weight * (color & 0xff);
          green += weight * ((color >> 8) & 0xff);
          blue += weight * ((color >> 16) & 0xff);
          alpha += weight * (color >>> 24);
        }
      }
      const index = y * width + x;
      pixels[index] = pixelFromChannels(
        red / divisor + bias,
        green / divisor + bias,
        blue / divisor + bias,
        preserveAlpha ? straight[index] >>> 24 : alpha / divisor + bias,
      );
    }
  }
}
