import type { Host, RgbaImage } from "./Host.js";

/** Reads the pixels of a decoded image, by way of a canvas. */
export function pixelsOf(image: ImageBitmap, host: Host): RgbaImage {
  const { width, height } = image;
  const context = host.createCanvas(width, height, true).getContext("2d");
  context.drawImage(image, 0, 0);
  return { width, height, data: context.getImageData(0, 0, width, height).data };
}
