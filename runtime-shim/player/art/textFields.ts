import { MouseEvent } from "../../flash/events/MouseEvent.js";
import type { TextField } from "../../flash/text/TextField.js";
import { DEFAULT_STYLE, restyled } from "../text/TextStyle.js";
import { TWIPS_PER_PIXEL } from "../units.js";
import type { ArtLibrary } from "./ArtLibrary.js";
import type { FontCharacter, TextFieldCharacter } from "./model.js";

export function fillTextField(field: TextField, character: TextFieldCharacter, library: ArtLibrary): void {
  const { bounds, size, color, align, leftMargin, rightMargin, indent, leading, antiAliasing, text = "" } = character;
  const [x, y, right, bottom] = bounds.map((pixels) => Math.round(pixels * TWIPS_PER_PIXEL));
  Object.assign(field.$box.frame, { x, y, width: right - x, height: bottom - y });
  const font = fontOf(character, library);
  const face = { font: font?.name ?? character.fontName, bold: font?.bold, italic: font?.italic, size };
  const paragraph = { align, leftMargin, rightMargin, indent, leading };
  field.$box.configure({
    defaultStyle: restyled(DEFAULT_STYLE, { ...face, ...paragraph, color: color && color & 0xffffff }),
    autoSize: character.autoSize ? "left" : "none",
    wordWrap: !!character.wordWrap,
    embedFonts: !!character.embedFonts,
    password: !!character.password,
    editable: !!character.input,
  });
  field.$text.multiline = !!character.multiline;
  field.$editor.selectable = !!character.selectable;
  field.$editor.maxChars = character.maxChars ?? 0;
  if (character.wasStatic) hideFromMouse(field);
  if (character.border) field.$view.configure({ border: true, background: true });
  if (antiAliasing) {
    field.$view.configure({
      antiAliasType: antiAliasing.advanced ? "advanced" : "normal",
      gridFitType: antiAliasing.gridFit,
    });
    field.$thickness = antiAliasing.thickness;
    field.$sharpness = antiAliasing.sharpness;
  }
  if (!character.html) return field.$text.setPlain(text);
  field.$text.parse(text);
  // What the markup says of its first character, such as letter spacing, also goes for text that code sets.
  const first = field.$box.content.runAt(0)?.style;
  if (first) field.$text.formatDefault({ letterSpacing: first.letterSpacing, kerning: first.kerning });
}

/** The mouse passes through such text, unless it can select it. */
function hideFromMouse(field: TextField): void {
  const dispatch = field.$dispatch.bind(field);
  field.$mouseEnabled = field.$editor.selectable;
  field.$dispatch = (event) => event instanceof MouseEvent || dispatch(event);
}

function fontOf({ font, fontClass }: TextFieldCharacter, home: ArtLibrary): FontCharacter {
  const { library, id } = (fontClass && home.symbolNamed(fontClass)) || { library: home, id: font };
  return library.characters[id]?.kind === "font" ? library.characters[id] : null;
}
