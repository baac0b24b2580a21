import type { Class } from "../../as3/toplevel/Class.js";
import { SoundAsset } from "../../mx/core/SoundAsset.js";
import { linkSound as linkSoundData } from "../sound/linkedSounds.js";
import { SoundData } from "../sound/SoundData.js";
import { assetClass } from "./assetClass.js";
import { embeddedValue } from "./readEmbedded.js";

/** Gives a subclass of Sound an MP3 file. It is decoded now, so that `play` and `extract` have its samples at once. */
export function linkSound(type: Class, url: URL): Class {
  const sound = embeddedValue(url, async (bytes) => {
    const data = SoundData.fromMp3(bytes);
    await data.decode();
    return data;
  });
  linkSoundData(type, sound);
  return type;
}

export function embedSound(name: string, url: URL): Class {
  return linkSound(assetClass(SoundAsset, name), url);
}
