import type { SoundCharacter, SoundCue } from "../../../../runtime-shim/player/art/model.js";
import type { LibraryItem } from "../../../project/fla/FlaDocument.js";
import { FlaError } from "../../../project/fla/limits.js";
import type { XflFiles } from "../../../project/fla/XflFiles.js";
import { numberOf, select, type XmlElement } from "../../../project/fla/xml.js";
import type { Conversion } from "./Conversion.js";

const RATES: Record<string, number> = { 5: 5512, 11: 11025, 22: 22050, 44: 44100 };
const FULL_VOLUME = 32768;
const MOST_LOOPS = 32767;

/** The data is an MP3 file's frames or raw samples, and may be followed by what Flash last published. */
export function soundOf({ name, xml }: LibraryItem, files: XflFiles): SoundCharacter {
  const { soundDataHRef, format = "" } = xml.attributes;
  const bytes = files.bytes(`bin/${soundDataHRef}`);
  if (!bytes) throw new FlaError(`it lacks the samples of "${name}"`);
  const [, rate = "44", bits = "16", layout] = /^(5|11|22|44)\S*\s+(8|16)bit\s+(\w+)/.exec(format) ?? [];
  const channels = layout === "Stereo" ? 2 : 1;
  const sampleCount = Math.max(0, Math.floor(numberOf(xml, "sampleCount")));
  const rawLength = (sampleCount * channels * Number(bits)) / 8;
  const sound = { kind: "sound", sampleRate: RATES[rate], channels, sampleCount } as const;
  if (bytes.length >= rawLength)
    return { ...sound, format: bits === "8" ? "pcm8" : "pcm16", data: bytes.subarray(0, rawLength) };
  return { ...sound, format: "mp3", data: bytes.subarray(0, numberOf(xml, "dataLength", bytes.length)) };
}

/** The sound that a keyframe starts or stops. */
export function cueOf(keyframe: XmlElement, conversion: Conversion): SoundCue | undefined {
  const { soundName, soundSync, soundLoopMode } = keyframe.attributes;
  const item = soundName === undefined ? undefined : conversion.item(soundName);
  if (item?.kind !== "sound") return undefined;
  const envelope = select(keyframe, "SoundEnvelope/SoundEnvelopePoint").map((point): [number, number, number] => [
    numberOf(point, "mark44"),
    numberOf(point, "level0") / FULL_VOLUME,
    numberOf(point, "level1") / FULL_VOLUME,
  ]);
  return {
    id: conversion.idOf(item)!,
    sync: soundSync === "start" || soundSync === "stop" ? soundSync : undefined,
    loops: soundLoopMode === "loop" ? MOST_LOOPS : numberOf(keyframe, "soundLoop") || undefined,
    inPoint: numberOf(keyframe, "inPoint44") || undefined,
    outPoint: numberOf(keyframe, "outPoint44") || undefined,
    envelope: envelope.length > 0 ? envelope : undefined,
  };
}
