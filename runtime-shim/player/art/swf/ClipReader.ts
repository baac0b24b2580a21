import type { ClipCharacter, Frame, Place, SoundCharacter } from "../model.js";
import type { BitReader } from "./BitReader.js";
import { readFilters } from "./filters.js";
import { bit, readBlendMode, readColor, readMatrix, readTint } from "./records.js";
import { readSoundCue, readSoundFormat, type SoundFormat, streamedSound, type StreamRun } from "./sounds.js";
import { TAG } from "./tags.js";

/** The flags of PlaceObject2 and later. All but `move` say that a field follows. */
const PLACE = {
  move: 0x1,
  id: 0x2,
  matrix: 0x4,
  tint: 0x8,
  ratio: 0x10,
  name: 0x20,
  clipDepth: 0x40,
  filters: 0x100,
  blendMode: 0x200,
  cacheAsBitmap: 0x400,
  className: 0x800,
  visible: 0x2000,
  background: 0x4000,
};

/** Gathers one timeline from its tags. */
export class ClipReader {
  private readonly clip: ClipCharacter;
  private readonly links: Readonly<Record<string, number>>;
  private number = 1;
  /** What this frame places at each depth. */
  private places = new Map<number, Place[]>();
  private labels: [string, number][] = [];
  /** The main timeline lists its labels ahead, and then marks them again on their frames. */
  private labelsAreListed = false;
  private stream: { format: SoundFormat; samplesPerFrame: number; runs: StreamRun[] } | undefined;

  constructor(frameCount: number, links: Readonly<Record<string, number>>) {
    this.clip = { kind: "clip", frameCount, frames: {} };
    this.links = links;
  }

  read(code: number, body: BitReader): void {
    switch (code) {
      case TAG.ShowFrame:
        this.closeFrame();
        this.number++;
        return;
      case TAG.PlaceObject:
        return this.place(readFirstPlace(body));
      case TAG.PlaceObject2:
        return this.place(readPlace(body, body.u8()));
      case TAG.PlaceObject3:
      case TAG.PlaceObject4:
        return this.place(readPlace(body, body.u16()));
      case TAG.RemoveObject:
        body.skip(2);
        return this.remove(body.u16());
      case TAG.RemoveObject2:
        return this.remove(body.u16());
      case TAG.FrameLabel:
        if (!this.labelsAreListed) this.labels.push([body.text(), this.number]);
        return;
      case TAG.DefineSceneAndFrameLabelData:
        return this.readScenes(body);
      case TAG.StartSound:
        return this.cue(body, body.u16());
      case TAG.StartSound2:
        return this.cue(body, this.links[body.text()]);
      case TAG.SoundStreamHead:
      case TAG.SoundStreamHead2:
        body.skip(1);
        this.stream ??= { format: readSoundFormat(body), samplesPerFrame: body.u16(), runs: [] };
        return;
      case TAG.SoundStreamBlock:
        return this.addBlock(body.bytes());
    }
  }

  /** `define` gives a new character its id. */
  finish(define: (sound: SoundCharacter) => number): ClipCharacter {
    const { clip, labels, stream } = this;
    this.closeFrame();
    if (labels.length > 0) clip.labels = labels.sort((first, second) => first[1] - second[1]);
    if (stream?.runs.length) {
      clip.streams = stream.runs.map((run) => {
        const id = define(streamedSound(stream.format, stream.samplesPerFrame, run));
        return { id, firstFrame: run.firstFrame, lastFrame: run.lastFrame };
      });
    }
    return clip;
  }

  private get frame(): Frame {
    return (this.clip.frames[this.number] ??= {});
  }

  private closeFrame(): void {
    if (this.places.size === 0) return;
    this.frame.place = [...this.places.values()].flat();
    this.places = new Map();
  }

  private place(place: Place): void {
    const earlier = this.places.get(place.depth);
    if (earlier) earlier.push(place);
    else this.places.set(place.depth, [place]);
  }

  private remove(depth: number): void {
    this.places.delete(depth);
    (this.frame.remove ??= []).push(depth);
  }

  private cue(body: BitReader, id: number | undefined): void {
    if (id !== undefined) (this.frame.sounds ??= []).push(readSoundCue(body, id));
  }

  private readScenes(body: BitReader): void {
    const readList = (): [string, number][] =>
      body.list(body.varU32(), () => {
        const frame = body.varU32() + 1;
        return [body.text(), frame];
      });
    const scenes = readList();
    if (scenes.length > 0) this.clip.scenes = scenes;
    this.labels = readList();
    this.labelsAreListed = true;
  }

  private addBlock(block: Uint8Array): void {
    const run = this.stream?.runs.at(-1);
    if (run && run.lastFrame >= this.number - 1) {
      run.lastFrame = this.number;
      run.blocks.push(block);
    } else {
      this.stream?.runs.push({ firstFrame: this.number, lastFrame: this.number, blocks: [block] });
    }
  }
}

function readFirstPlace(body: BitReader): Place {
  const place: Place = { id: body.u16(), depth: body.u16(), matrix: readMatrix(body) };
  if (body.remaining > 0) place.tint = readTint(body, false);
  return place;
}

function readPlace(body: BitReader, flags: number): Place {
  const place: Place = { depth: body.u16(), move: bit(flags, PLACE.move) };
  if (flags & PLACE.className) place.className = body.text();
  if (flags & PLACE.id) place.id = body.u16();
  if (flags & PLACE.matrix) place.matrix = readMatrix(body);
  if (flags & PLACE.tint) place.tint = readTint(body, true);
  if (flags & PLACE.ratio) place.ratio = body.u16();
  if (flags & PLACE.name) place.name = body.text();
  if (flags & PLACE.clipDepth) place.clipDepth = body.u16();
  if (flags & PLACE.filters) place.filters = readFilters(body);
  if (flags & PLACE.blendMode) place.blendMode = readBlendMode(body);
  // Some tools set the flag and leave out its byte.
  if (flags & PLACE.cacheAsBitmap) place.cacheAsBitmap = body.remaining === 0 || body.u8() !== 0;
  if (flags & PLACE.visible) place.visible = body.u8() !== 0;
  if (flags & PLACE.background) {
    const color = readColor(body);
    place.opaqueBackground = color >>> 24 === 0 ? null : color & 0xffffff;
  }
  return place;
}
