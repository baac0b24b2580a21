import type { Class } from "../../as3/toplevel/Class.js";
import { Loader } from "../../flash/display/Loader.js";
import { Event } from "../../flash/events/Event.js";
import { byteArrayOf } from "../../flash/utils/ByteArray.js";
import { MovieClipLoaderAsset } from "../../mx/core/MovieClipLoaderAsset.js";
import { assetClass } from "./assetClass.js";
import { linkContent } from "./linkedContent.js";
import { embeddedValue } from "./readEmbedded.js";

/** Makes each instance of a subclass of MovieClipLoaderAsset load a whole SWF into a Loader, its only child. */
export function linkMovie(type: Class, url: URL): Class {
  const bytes = embeddedValue(url, (file) => file);
  linkContent(type, (clip) => {
    const loader = new Loader();
    loader.contentLoaderInfo.addEventListener(Event.COMPLETE, () => clip.dispatchEvent(new Event(Event.COMPLETE)));
    loader.loadBytes(byteArrayOf(bytes().slice()));
    clip.addChild(loader);
  });
  Object.defineProperty(type.prototype, "movieClipData", { get: () => byteArrayOf(bytes().slice()) });
  return type;
}

export function embedMovie(name: string, url: URL): Class {
  return linkMovie(assetClass(MovieClipLoaderAsset, name), url);
}
