import type { Canvas } from "../../host/Host.js";
import { currentPlayer } from "../current.js";
import { flatten } from "./copyPixels.js";
import { premultiply, unmultiply } from "./pixel.js";
import { Surface } from "./Surface.js";

interface Upload {
  canvas: Canvas;
  version: number;
  /** Kept from the second upload on: most surfaces never change, and the rest change every frame. */
  staging: ImageData;
}

const uploads = new WeakMap<Surface, Upload>();

const wordsOf = (bytes: Uint8Array | Uint8ClampedArray): Int32Array =>
  new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);

/** Writes a surface as the straight R, G, B, A bytes that a canvas takes. */
export function writeRgba(surface: Surface, rgba: Uint8Array | Uint8ClampedArray): void {
  const { pixels } = surface;
  const words = wordsOf(rgba);
  if (!surface.transparent) words.set(pixels);
  else for (let index = 0; index < pixels.length; index++) words[index] = pixels[index] && unmultiply(pixels[index]);
}

/** Makes a surface of straight R, G, B, A bytes, which it leaves as they are. */
export function surfaceFromRgba(
  rgba: Uint8Array | Uint8ClampedArray,
  width: number,
  height: number,
  transparent = true,
): Surface {
  const surface = new Surface(width, height, transparent);
  const { pixels } = surface;
  new Uint8Array(pixels.buffer).set(rgba);
  for (let index = 0; index < pixels.length; index++) pixels[index] &&= premultiply(pixels[index]);
  if (!transparent) flatten(pixels);
  return surface;
}

/** A canvas that holds the surface's pixels as they are now. */
export function canvasOf(surface: Surface): Canvas {
  let upload = uploads.get(surface);
  if (upload?.version === surface.version) return upload.canvas;
  const canvas = upload?.canvas ?? currentPlayer().host.createCanvas(surface.width, surface.height);
  const context = canvas.getContext("2d");
  const staging = upload?.staging ?? context.createImageData(surface.width, surface.height);
  writeRgba(surface, staging.data);
  context.putImageData(staging, 0, 0);
  if (upload) upload.staging = staging;
  else uploads.set(surface, (upload = { canvas, version: 0, staging: null }));
  upload.version = surface.version;
  return canvas;
}
