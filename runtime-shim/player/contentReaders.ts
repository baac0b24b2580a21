import { Bitmap } from "../flash/display/Bitmap.js";
import { bitmapDataOf } from "../flash/display/BitmapData.js";
import type { DisplayObject } from "../flash/display/DisplayObject.js";
import { type ContentFacts, type LoaderInfo, SWF_TYPE } from "../flash/display/LoaderInfo.js";
import { surfaceFromRgba } from "./pixels/surfaceCanvas.js";
import type { Player } from "./Player.js";

/** A file that a Loader has read. */
export interface LoadedContent extends ContentFacts {
  /** Called inside `Player.run`. */
  create(info: LoaderInfo): DisplayObject;
  /** Called once the content is in its Loader. */
  start?(): void;
  /** Stops the sounds that its frames and buttons started. */
  silence?(): void;
}

const SIGNATURES: [start: RegExp, contentType: string][] = [
  [/^\x89PNG/, "image/png"],
  [/^\xff\xd8/, "image/jpeg"],
  [/^GIF8/, "image/gif"],
  [/^[FCZ]WS/, SWF_TYPE],
];

/** Undefined for a file of no type that a Loader reads. */
export function contentTypeOf(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

export async function readContent(bytes: Uint8Array, player: Player): Promise<LoadedContent> {
  const contentType = contentTypeOf(bytes);
  if (!contentType) throw new Error("The file is of no type that a Loader reads.");
  // Fetched only now, so that a program which loads only images doesn't carry the timelines.
  if (contentType === SWF_TYPE) return (await import("./art/loadSwf.js")).loadSwf(bytes, player);
  const { data, width, height } = await player.host.decodeImage(bytes);
  const create = (): Bitmap =>
    new Bitmap(bitmapDataOf(surfaceFromRgba(data, width, height, hasAlpha(bytes, contentType))));
  return { contentType, width, height, create };
}

function hasAlpha(file: Uint8Array, contentType: string): boolean {
  if (contentType !== "image/png") return contentType === "image/gif";
  const COLOR_TYPE = 25;
  if (file[COLOR_TYPE] & 4) return true;
  // Otherwise a chunk may name a transparent colour. Each is a length, a name, its data and a checksum.
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  for (let at = 8; at + 8 <= file.length; at += view.getUint32(at) + 12) {
    if (String.fromCharCode(...file.subarray(at + 4, at + 8)) === "tRNS") return true;
  }
  return false;
}
