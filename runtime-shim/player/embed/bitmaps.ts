import type { Class } from "../../as3/toplevel/Class.js";
import { BitmapAsset } from "../../mx/core/BitmapAsset.js";
import { linkImage } from "../pixels/linkedImages.js";
import type { Surface } from "../pixels/Surface.js";
import { surfaceFromRgba } from "../pixels/surfaceCanvas.js";
import { assetClass } from "./assetClass.js";
import { embeddedValue } from "./readEmbedded.js";

const JPEG_FIRST_BYTE = 0xff;

export function embeddedImage(url: URL): () => Surface {
  return embeddedValue(url, async (bytes, host) => {
    const { data, width, height } = await host.decodeImage(bytes);
    return surfaceFromRgba(data, width, height, bytes[0] !== JPEG_FIRST_BYTE);
  });
}

/** Gives a subclass of Bitmap or BitmapData the pixels of a PNG, JPEG or GIF file. */
export function linkBitmap(type: Class, url: URL): Class {
  linkImage(type, embeddedImage(url));
  return type;
}

export function embedBitmap(name: string, url: URL): Class {
  return linkBitmap(assetClass(BitmapAsset, name), url);
}
