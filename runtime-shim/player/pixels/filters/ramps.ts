import { pixelFromChannels, pixelOf } from "../pixel.js";

/** The pixel to show for each of 256 levels. */
export type Ramp = Int32Array;

const withAlpha = (rgb: number, alpha: number): number => pixelOf((Math.round(alpha) << 24) | rgb);

/** From clear up to a colour. */
export function fadeRamp(rgb: number, alpha: number): Ramp {
  return new Int32Array(256).map((_, level) => withAlpha(rgb, level * alpha));
}

/** From a shadow, through clear at 128, to a highlight. */
export function bevelRamp(shadow: number, shadowAlpha: number, highlight: number, highlightAlpha: number): Ramp {
  return new Int32Array(256).map((_, level) =>
    level < 128
      ? withAlpha(shadow, ((128 - level) / 128) * 255 * shadowAlpha)
      : withAlpha(highlight, ((level - 128) / 127) * 255 * highlightAlpha),
  );
}

export function gradientRamp(colors: number[], alphas: number[], ratios: number[]): Ramp {
  const ramp = new Int32Array(256);
  const last = Math.min(colors.length, alphas.length, ratios.length) - 1;
  if (last < 0) return ramp;
  let next = 0;
  return ramp.map((_, level) => {
    while (next <= last && ratios[next] < level) next++;
    const from = Math.max(next - 1, 0);
    const to = Math.min(next, last);
    const share = from === to ? 0 : (level - ratios[from]) / (ratios[to] - ratios[from]);
    const mix = (start: number, end: number): number => start + (end - start) * share + 0.5;
    const channel = (shift: number): number => mix((colors[from] >> shift) & 0xff, (colors[to] >> shift) & 0xff);
    return pixelFromChannels(channel(16), channel(8), channel(0), mix(alphas[from] * 255, alphas[to] * 255));
  });
}
