import type { Class } from "../../as3/toplevel/Class.js";
import { BitmapAsset } from "../../mx/core/BitmapAsset.js";
import { ButtonAsset } from "../../mx/core/ButtonAsset.js";
import { ByteArrayAsset } from "../../mx/core/ByteArrayAsset.js";
import { FontAsset } from "../../mx/core/FontAsset.js";
import { MovieClipAsset } from "../../mx/core/MovieClipAsset.js";
import { SoundAsset } from "../../mx/core/SoundAsset.js";
import { SpriteAsset } from "../../mx/core/SpriteAsset.js";
import { TextFieldAsset } from "../../mx/core/TextFieldAsset.js";
import { assetClass } from "../embed/assetClass.js";
import type { ArtLibrary } from "./ArtLibrary.js";
import { linkSymbol } from "./linkSymbol.js";
import type { Character } from "./model.js";

const BASES: Partial<Record<Character["kind"], Class>> = {
  bitmap: BitmapAsset,
  button: ButtonAsset,
  binary: ByteArrayAsset,
  font: FontAsset,
  sound: SoundAsset,
  textField: TextFieldAsset,
};

/** The class of a variable that has `[Embed(source, symbol)]`. */
export function embedSymbol(className: string, library: ArtLibrary, symbol: string): Class {
  const character = library.characters[library.idOf(symbol)];
  const moves = character?.kind === "clip" && character.frameCount > 1;
  const base = BASES[character?.kind] ?? (moves ? MovieClipAsset : SpriteAsset);
  return linkSymbol(assetClass(base, className), library, symbol);
}
