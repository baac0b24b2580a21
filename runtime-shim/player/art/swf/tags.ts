import { ArtError } from "../limits.js";
import { BitReader } from "./BitReader.js";

/** The tags that are read. The rest hold nothing that an AS3 program can see. */
export const TAG = {
  End: 0,
  ShowFrame: 1,
  DefineShape: 2,
  PlaceObject: 4,
  RemoveObject: 5,
  DefineBits: 6,
  DefineButton: 7,
  JPEGTables: 8,
  SetBackgroundColor: 9,
  DefineFont: 10,
  DefineText: 11,
  DoAction: 12,
  DefineFontInfo: 13,
  DefineSound: 14,
  StartSound: 15,
  DefineButtonSound: 17,
  SoundStreamHead: 18,
  SoundStreamBlock: 19,
  DefineBitsLossless: 20,
  DefineBitsJPEG2: 21,
  DefineShape2: 22,
  DefineButtonCxform: 23,
  PlaceObject2: 26,
  RemoveObject2: 28,
  DefineShape3: 32,
  DefineText2: 33,
  DefineButton2: 34,
  DefineBitsJPEG3: 35,
  DefineBitsLossless2: 36,
  DefineEditText: 37,
  DefineSprite: 39,
  FrameLabel: 43,
  SoundStreamHead2: 45,
  DefineMorphShape: 46,
  DefineFont2: 48,
  ExportAssets: 56,
  DoInitAction: 59,
  DefineVideoStream: 60,
  DefineFontInfo2: 62,
  FileAttributes: 69,
  PlaceObject3: 70,
  DoABCUnnamed: 72,
  CSMTextSettings: 74,
  DefineFont3: 75,
  SymbolClass: 76,
  DefineScalingGrid: 78,
  DoABC: 82,
  DefineShape4: 83,
  DefineMorphShape2: 84,
  DefineSceneAndFrameLabelData: 86,
  DefineBinaryData: 87,
  StartSound2: 89,
  DefineBitsJPEG4: 90,
  DefineFont4: 91,
  PlaceObject4: 94,
} as const;

const LONG_LENGTH = 0x3f;

/** Calls `visit` with each tag's code and body. True when the list closes with its End tag. */
export function readTags(reader: BitReader, visit: (code: number, body: BitReader) => void): boolean {
  while (reader.remaining > 0) {
    const offset = reader.data.byteOffset + reader.at;
    const header = reader.u16();
    const code = header >> 6;
    if (code === TAG.End) return true;
    try {
      const length = header & LONG_LENGTH;
      visit(code, new BitReader(reader.bytes(length === LONG_LENGTH ? reader.u32() : length)));
    } catch (error) {
      if (!(error instanceof ArtError) || error.message.startsWith("in ")) throw error;
      const name = Object.entries(TAG).find(([, known]) => known === code)?.[0] ?? `number ${code}`;
      throw new ArtError(`in the tag ${name} at byte ${offset}, ${error.message}`);
    }
  }
  return false;
}
