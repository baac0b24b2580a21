import type { Surface } from "../Surface.js";
import { evenPadding, type Padding } from "./Padding.js";

export interface Blur {
  blurX: number;
  blurY: number;
  quality: number;
}

const WIDEST_BOX = 255;
/** By number of passes, how many box widths across Flash lets a blur spread. */
const SPREAD = [0, 1, 2.1, 2.7, 3.1, 3.5, 3.8, 4, 4.2, 4.4, 4.6, 5, 6, 6, 7, 7];

export function blurPadding({ blurX, blurY, quality }: Blur, scaleX: number, scaleY: number): Padding {
  const reach = (size: number): number => Math.ceil((Math.min(size, WIDEST_BOX) * SPREAD[quality]) / 2);
  return evenPadding(reach(blurX * scaleX), reach(blurY * scaleY));
}

/**
 * Averages each of `lines` runs of `length` bytes over a box `size` wide, whose end pixels count in part.
 * What lies beyond a run counts as zero.
 */
function blurLines(
  plane: Uint8Array,
  lines: number,
  lineStep: number,
  length: number,
  step: number,
  size: number,
  passes: number,
): void {
  if (size <= 1) return;
  const radius = (Math.min(size, WIDEST_BOX) - 1) / 2;
  const whole = Math.ceil(radius) - 1;
  const endWeight = Math.floor((radius - whole) * 256);
  // Rounded up a little, so that a flat area keeps its value.
  const scale = (1 + 1e-9) / ((2 * whole + 1) * 256 + 2 * endWeight);
  const margin = whole + 1;
  let input = new Uint8Array(length + 2 * margin);
  let output = new Uint8Array(length + 2 * margin);
  for (let line = 0; line < lines; line++) {
    const start = line * lineStep;
    let any = 0;
    for (let index = 0; index < length; index++) any |= input[margin + index] = plane[start + index * step];
    if (any === 0) continue;
    for (let pass = 0; pass < passes; pass++) {
      let sum = 0;
      for (let index = margin; index <= margin + whole; index++) sum += input[index];
      for (let index = 0; index < length; index++) {
        const ahead = input[index + 2 * margin];
        output[index + margin] = ((sum << 8) + (input[index] + ahead) * endWeight) * scale;
        sum += ahead - input[index + 1];
      }
      const swap = input;
      input = output;
      output = swap;
    }
    for (let index = 0; index < length; index++) plane[start + index * step] = input[margin + index];
  }
}

/** Blurs a grid of bytes that lie `step` apart. */
export function blurPlane(
  plane: Uint8Array,
  width: number,
  height: number,
  step: number,
  blur: Blur,
  scaleX: number,
  scaleY: number,
): void {
  blurLines(plane, height, width * step, width, step, blur.blurX * scaleX, blur.quality);
  blurLines(plane, width, step, height, width * step, blur.blurY * scaleY, blur.quality);
}

export function blurSurface({ pixels, width, height }: Surface, blur: Blur, scaleX: number, scaleY: number): void {
  for (let channel = 0; channel < 4; channel++) {
    blurPlane(new Uint8Array(pixels.buffer, pixels.byteOffset + channel), width, height, 4, blur, scaleX, scaleY);
  }
}
