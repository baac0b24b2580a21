import { decodeLzma } from "../../../as3/codecs/lzmaDecoder.js";
import { joinBytes } from "../../joinBytes.js";
import { unzlibUpTo } from "../inflate.js";
import { ArtError, checkNesting, MAX_UNPACKED_BYTES } from "../limits.js";
import { type Art, ART_VERSION, type Character, ROOT_ID } from "../model.js";
import { readImageFile, readLosslessBitmap } from "./bitmaps.js";
import { BitReader } from "./BitReader.js";
import { readButton, readButtonSounds } from "./buttons.js";
import { ClipReader } from "./ClipReader.js";
import { readBox, readColor, readTint } from "./records.js";
import { readMorph, readShape } from "./shapes.js";
import { readSound } from "./sounds.js";
import { readTags, TAG } from "./tags.js";
import * as text from "./text.js";

export interface Swf {
  readonly art: Art;
  /** Its blocks of ABC, in order. */
  readonly scripts: Uint8Array[];
  /** The names that an ActionScript 1 or 2 file gives its symbols. */
  readonly exports: Record<string, number>;
  /** False for a file made for ActionScript 1 or 2. */
  readonly isAs3: boolean;
  /** Whether it has code in those languages. */
  readonly hasOldCode: boolean;
  /** Its size once unpacked. */
  readonly length: number;
}

const HEADER_LENGTH = 8;
/** Streamed sounds have no ids of their own, and take those above any that a file can name. */
const FIRST_FREE_ID = 0x10000;

function isSwf(bytes: Uint8Array): boolean {
  return /^[FCZ]WS/.test(String.fromCharCode(...bytes.subarray(0, 3)));
}

/** Reads a whole SWF. Throws an `ArtError` when it is damaged or passes a limit. */
export function readSwf(bytes: Uint8Array): Swf {
  if (!isSwf(bytes)) throw new ArtError("it doesn't start as a SWF does");
  const header = new BitReader(bytes);
  header.skip(3);
  const [swfVersion, length] = [header.u8(), header.u32()];
  if (length > MAX_UNPACKED_BYTES) throw new ArtError(`it unpacks to more than ${MAX_UNPACKED_BYTES} bytes`);
  // A copy, so that offsets count from the start of the file and the art doesn't hold on to the caller's bytes.
  const reader = new BitReader(joinBytes([bytes.subarray(0, HEADER_LENGTH), unpack(header, length - HEADER_LENGTH)]));
  reader.skip(HEADER_LENGTH);
  const swf = new SwfReader(reader, swfVersion).read(length);
  swf.art.swfLength = bytes.length;
  return swf;
}

function unpack(header: BitReader, length: number): Uint8Array {
  const compression = String.fromCharCode(header.data[0]);
  if (compression === "F") return header.bytes();
  if (compression === "C") return unzlibUpTo(header.bytes(), length);
  const [, , , , parameters] = header.bytes(9);
  try {
    return decodeLzma(header.bytes(), parameters, length);
  } catch {
    throw new ArtError("its compressed data is damaged");
  }
}

class SwfReader {
  edges = 0;
  private readonly reader: BitReader;
  private readonly art: Art;
  private readonly scripts: Uint8Array[] = [];
  private readonly exports: Record<string, number> = Object.create(null);
  private jpegTables: Uint8Array = new Uint8Array();
  private isAs3 = false;
  private hasOldCode = false;
  private freeId = FIRST_FREE_ID;

  constructor(reader: BitReader, swfVersion: number) {
    this.reader = reader;
    const [left, top, right, bottom] = readBox(reader);
    const stage = {
      width: right - left,
      height: bottom - top,
      frameRate: reader.u16() / 0x100,
      backgroundColor: 0xffffff,
    };
    this.art = { version: ART_VERSION, swfVersion, ...stage, characters: {}, links: Object.create(null) };
  }

  read(length: number): Swf {
    const { reader, art } = this;
    const root = new ClipReader(reader.u16(), art.links);
    const ended = readTags(reader, (code, body) => this.readTag(code, body) || root.read(code, body));
    if (!ended && reader.data.length < length) throw new ArtError("it is cut short");
    art.characters[ROOT_ID] = root.finish(this.define);
    this.dropUnknownPlaces();
    checkNesting(art);
    const { scripts, exports, isAs3, hasOldCode } = this;
    return { art, scripts, exports, isAs3, hasOldCode, length };
  }

  private readonly define = (character: Character): number => {
    this.art.characters[this.freeId] = character;
    return this.freeId++;
  };

  /** Flash places nothing for an id that names no character, and 0 is never one. */
  private dropUnknownPlaces(): void {
    const { characters } = this.art;
    const isKnown = ({ id }: { id?: number }): boolean => id === undefined || (id !== ROOT_ID && id in characters);
    for (const character of Object.values(characters)) {
      if (character.kind === "button") character.parts = character.parts.filter(isKnown);
      if (character.kind !== "clip") continue;
      for (const frame of Object.values(character.frames)) frame.place &&= frame.place.filter(isKnown);
    }
  }

  /** False for a tag that belongs to the timeline. */
  private readTag(code: number, body: BitReader): boolean {
    const { art } = this;
    const readCharacter = this.characterReader(code, body);
    if (readCharacter) {
      const id = body.u16();
      art.characters[id] ??= readCharacter();
    } else if (code === TAG.DoABC || code === TAG.DoABCUnnamed) {
      if (code === TAG.DoABC) {
        // Flags and a name.
        body.skip(4);
        body.text();
      }
      this.scripts.push(body.bytes());
    } else if (code === TAG.SymbolClass || code === TAG.ExportAssets) {
      const names = code === TAG.SymbolClass ? art.links : this.exports;
      for (const [id, name] of body.list(body.u16(), () => [body.u16(), body.text()] as const)) names[name] ??= id;
    } else if (code === TAG.FileAttributes) this.isAs3 = (body.u8() & 8) !== 0;
    else if (code === TAG.SetBackgroundColor) art.backgroundColor = readColor(body, false) & 0xffffff;
    else if (code === TAG.JPEGTables) this.jpegTables = body.bytes();
    else if (code === TAG.DoAction || code === TAG.DoInitAction) this.hasOldCode = true;
    else return this.amendCharacter(code, body);
    return true;
  }

  private characterReader(code: number, body: BitReader): (() => Character) | undefined {
    const version = (...codes: number[]): number => codes.indexOf(code) + 1;
    const shape = version(TAG.DefineShape, TAG.DefineShape2, TAG.DefineShape3, TAG.DefineShape4);
    const image = version(TAG.DefineBits, TAG.DefineBitsJPEG2, TAG.DefineBitsJPEG3, TAG.DefineBitsJPEG4);
    if (shape) return () => readShape(body, shape, this);
    if (image) return () => readImageFile(body, image, this.jpegTables);
    switch (code) {
      case TAG.DefineMorphShape:
      case TAG.DefineMorphShape2:
        return () => readMorph(body, code === TAG.DefineMorphShape ? 1 : 2, this);
      case TAG.DefineBitsLossless:
      case TAG.DefineBitsLossless2:
        return () => readLosslessBitmap(body, code === TAG.DefineBitsLossless2);
      case TAG.DefineFont:
        return () => text.readFirstFont(body, this);
      case TAG.DefineFont2:
      case TAG.DefineFont3:
        return () => text.readFont(body, code === TAG.DefineFont2 ? 2 : 3, this);
      case TAG.DefineFont4:
        return () => text.readCompactFont(body);
      case TAG.DefineText:
      case TAG.DefineText2:
        return () => text.readStaticText(body, code === TAG.DefineText2);
      case TAG.DefineEditText:
        return () => text.readTextField(body);
      case TAG.DefineButton:
      case TAG.DefineButton2:
        return () => readButton(body, code === TAG.DefineButton ? 1 : 2);
      case TAG.DefineSound:
        return () => readSound(body);
      case TAG.DefineSprite:
        return () => this.readClip(body);
      case TAG.DefineBinaryData:
        return () => ({ kind: "binary", data: body.bytes().subarray(4) });
      case TAG.DefineVideoStream:
        return () => {
          const [, width, height] = body.list(3, () => body.u16());
          return { kind: "video", width, height };
        };
      default:
        return undefined;
    }
  }

  private readClip(body: BitReader): Character {
    const clip = new ClipReader(body.u16(), this.art.links);
    const ended = readTags(body, (code, inner) => {
      if (code === TAG.DoAction) this.hasOldCode = true;
      else clip.read(code, inner);
    });
    return { ...clip.finish(this.define), ...(!ended && { playsOnce: true }) };
  }

  /** Reads a tag that adds to a character defined earlier. */
  private amendCharacter(code: number, body: BitReader): boolean {
    const amendments: number[] = [
      TAG.DefineFontInfo,
      TAG.DefineFontInfo2,
      TAG.CSMTextSettings,
      TAG.DefineScalingGrid,
      TAG.DefineButtonSound,
      TAG.DefineButtonCxform,
    ];
    if (!amendments.includes(code)) return false;
    const character: Character | undefined = this.art.characters[body.u16()];
    if (code === TAG.DefineScalingGrid) {
      if (character?.kind === "clip" || character?.kind === "button") character.scale9Grid = readBox(body);
    } else if (code === TAG.CSMTextSettings) {
      if (character?.kind === "textField") character.antiAliasing = text.readAntiAliasing(body);
    } else if (code === TAG.DefineButtonSound) {
      if (character?.kind === "button") character.sounds = readButtonSounds(body);
    } else if (code === TAG.DefineButtonCxform) {
      const tint = readTint(body, false);
      if (character?.kind === "button") for (const part of character.parts) part.tint = tint;
    } else if (character?.kind === "font") {
      text.readFontInfo(body, character, code === TAG.DefineFontInfo ? 1 : 2);
    }
    return true;
  }
}
