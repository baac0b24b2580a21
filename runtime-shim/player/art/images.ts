import type { Host } from "../../host/Host.js";
import { Surface } from "../pixels/Surface.js";
import { surfaceFromRgba } from "../pixels/surfaceCanvas.js";
import { unzlibUpTo } from "./inflate.js";
import type { BitmapCharacter } from "./model.js";

export async function decodeImage(bitmap: BitmapCharacter, host: Host): Promise<Surface> {
  const { data, width, height } = await host.decodeImage(bitmap.data);
  const surface = surfaceFromRgba(data, width, height, bitmap.transparent);
  if (bitmap.alpha) {
    const alphas = unzlibUpTo(bitmap.alpha, width * height);
    const bytes = new Uint8Array(surface.pixels.buffer);
    for (let at = 0; at < alphas.length; at++) store(bytes, at * 4, bytes, at * 4, alphas[at]);
  }
  return surface;
}

export function unpackArgb({ data, width, height, transparent }: BitmapCharacter): Surface {
  const surface = new Surface(width, height, transparent);
  const argb = unzlibUpTo(data, width * height * 4);
  const bytes = new Uint8Array(surface.pixels.buffer);
  for (let at = 0; at < bytes.length; at += 4) store(bytes, at, argb, at + 1, transparent ? argb[at] : 0xff);
  return surface;
}

/** Writes a premultiplied pixel, none of whose colours may pass its alpha. */
function store(rgba: Uint8Array, at: number, colors: Uint8Array, from: number, alpha: number): void {
  for (let channel = 0; channel < 3; channel++) rgba[at + channel] = Math.min(colors[from + channel], alpha);
  rgba[at + 3] = alpha;
}
