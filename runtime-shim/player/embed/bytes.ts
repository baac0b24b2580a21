import type { Class } from "../../as3/toplevel/Class.js";
import { linkBytes as linkByteSource } from "../../flash/utils/ByteArray.js";
import { ByteArrayAsset } from "../../mx/core/ByteArrayAsset.js";
import { assetClass } from "./assetClass.js";
import { embeddedValue } from "./readEmbedded.js";

/** Makes each instance of a subclass of ByteArray start with a copy of a file. */
export function linkBytes(type: Class, url: URL): Class {
  linkByteSource(
    type,
    embeddedValue(url, (bytes) => bytes),
  );
  return type;
}

export function embedBytes(name: string, url: URL): Class {
  return linkBytes(assetClass(ByteArrayAsset, name), url);
}
