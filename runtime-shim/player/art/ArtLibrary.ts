import type { Class } from "../../as3/toplevel/Class.js";
import { type BitmapData, bitmapDataOf } from "../../flash/display/BitmapData.js";
import type { Host } from "../../host/Host.js";
import type { Drawing } from "../graphics/Drawing.js";
import type { Surface } from "../pixels/Surface.js";
import type { SoundData } from "../sound/SoundData.js";
import { registerOutlineFont } from "../text/fontRegistry.js";
import type { OutlineFont } from "../text/fonts/OutlineFont.js";
import { soundDataOf } from "./audio.js";
import { drawMorph, drawShape } from "./drawings.js";
import { outlineFontOf } from "./fonts.js";
import { decodeImage, unpackArgb } from "./images.js";
import type { Art } from "./model.js";
import { drawStaticText } from "./staticText.js";

export interface SymbolReference {
  readonly library: ArtLibrary;
  readonly id: number;
}

/** The symbols that classes are linked to, by dotted name, for art that names a class of another file. */
const symbolsByName = new Map<string, SymbolReference>();

function tooSoon(): never {
  throw new Error("A bitmap or sound of the program's art was used before the program started.");
}

/** Until its file has been read, a character has only that file's address. */
export function whenRead<Kind extends { data: Uint8Array }>(character: Kind): Kind {
  return character.data instanceof URL ? tooSoon() : character;
}

/** One file's art at run time: it makes each character's drawing, pixels or sound once, and knows the linked classes. */
export class ArtLibrary {
  readonly characters: Art["characters"];
  readonly swfVersion: number;
  readonly swfLength: number | undefined;
  private readonly links: Art["links"];
  private readonly classes = new Map<number, Class>();
  private readonly drawings = new Map<number, Drawing>();
  private readonly images = new Map<number, Surface>();
  private readonly sounds = new Map<number, SoundData>();
  private readonly fonts = new Map<number, OutlineFont>();

  constructor({ characters, swfVersion, swfLength, links }: Art) {
    this.characters = characters;
    this.swfVersion = swfVersion;
    this.swfLength = swfLength;
    this.links = links;
    for (const [name, id] of Object.entries(links))
      if (!symbolsByName.has(name)) symbolsByName.set(name, { library: this, id });
    for (const [id, character] of Object.entries(characters)) {
      if (character.kind !== "font") continue;
      this.fonts.set(Number(id), outlineFontOf(character));
      if (!character.staticOnly) registerOutlineFont(this.fonts.get(Number(id)));
    }
  }

  /** Decodes what only the host can, since programs use their art without waiting. */
  async prepare(host: Host): Promise<void> {
    const linked = new Set(Object.values(this.links));
    const work = Object.entries(this.characters).map(async ([key, character]) => {
      const id = Number(key);
      if (character.kind === "bitmap" && character.format === "file")
        this.images.set(id, await decodeImage(character, host));
      if (character.kind === "sound" && character.format === "mp3" && linked.has(id)) await this.sound(id).decode();
    });
    await Promise.all(work);
  }

  idOf(name: string): number | undefined {
    return Object.hasOwn(this.links, name) ? this.links[name] : undefined;
  }

  symbolNamed(name: string): SymbolReference | undefined {
    const id = this.idOf(name);
    return id === undefined ? symbolsByName.get(name) : { library: this, id };
  }

  setClass(id: number, type: Class): void {
    this.classes.set(id, type);
  }

  classOf(id: number): Class | undefined {
    return this.classes.get(id);
  }

  /** Null for a character that isn't vector art. `ratio` is a morph's position. */
  drawing(id: number, ratio: number): Drawing {
    const character = this.characters[id];
    if (character?.kind === "morph") return drawMorph(character, ratio, this);
    if (!this.drawings.has(id)) {
      if (character?.kind === "shape") this.drawings.set(id, drawShape(character, this));
      if (character?.kind === "staticText") this.drawings.set(id, drawStaticText(character, this));
    }
    return this.drawings.get(id) ?? null;
  }

  /** The pixels that every user of the bitmap shares. Null for another kind of character. */
  image(id: number): Surface {
    if (this.characters[id]?.kind !== "bitmap") return null;
    const bitmap = this.characters[id];
    if (!this.images.has(id)) this.images.set(id, bitmap.format === "argb" ? unpackArgb(whenRead(bitmap)) : tooSoon());
    return this.images.get(id);
  }

  /** A copy that code may change. */
  bitmapData(id: number): BitmapData {
    return bitmapDataOf(this.image(id).clone());
  }

  sound(id: number): SoundData {
    const character = this.characters[id];
    if (character?.kind === "sound" && !this.sounds.has(id)) this.sounds.set(id, soundDataOf(whenRead(character)));
    return this.sounds.get(id) ?? null;
  }

  font(id: number): OutlineFont {
    return this.fonts.get(id) ?? null;
  }
}
