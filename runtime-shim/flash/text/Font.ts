import { declareClass } from "../../as3/classes/declareClass.js";
import { throwError } from "../../as3/errors/flashError.js";
import type { Class } from "../../as3/toplevel/Class.js";
import { embeddedFonts, linkedFont } from "../../player/text/fontRegistry.js";
import type { OutlineFont } from "../../player/text/fonts/OutlineFont.js";
import { hasGlyphs } from "../../player/text/fonts/SizedFont.js";

/** @partial enumerateFonts: never lists the machine's own fonts, which a browser keeps private */
export class Font {
  $font: OutlineFont;

  constructor() {
    this.$font = linkedFont(new.target);
  }

  static enumerateFonts(_enumerateDeviceFonts: boolean = false): any[] {
    const sorted = embeddedFonts().toSorted((first, second) => first.name.localeCompare(second.name, "en"));
    return sorted.map((font) => Object.assign(new Font(), { $font: font }));
  }

  /** Every embedded font is usable from the start, so this only checks its argument. */
  static registerFont(font: Class): void {
    if (!linkedFont(font)) throwError(1508, "font");
  }

  get fontName(): string {
    return this.$font?.name ?? null;
  }

  get fontStyle(): string {
    if (!this.$font) return null;
    const { bold, italic } = this.$font;
    return bold ? (italic ? "boldItalic" : "bold") : italic ? "italic" : "regular";
  }

  get fontType(): string {
    return this.$font ? "embedded" : null;
  }

  hasGlyphs(str: string): boolean {
    return this.$font !== null && hasGlyphs(this.$font, str ?? "");
  }

  static {
    declareClass(this, "flash.text::Font");
  }
}
