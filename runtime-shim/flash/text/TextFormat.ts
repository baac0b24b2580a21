import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString, toNumber } from "../../as3/conversions.js";
import type { ASObject } from "../../as3/types.js";
import { oneOf, required } from "../../player/arguments.js";
import type { StyleChange } from "../../player/text/TextStyle.js";

const LONGEST_FONT_NAME = 64;
const ALIGNMENTS = ["left", "center", "right", "justify", "start", "end"];
const DISPLAYS = ["block", "inline", "none"];

export class TextFormat {
  $style: StyleChange = { display: "block" };

  constructor(
    font: string = null,
    size: ASObject = null,
    color: ASObject = null,
    bold: ASObject = null,
    italic: ASObject = null,
    underline: ASObject = null,
    url: string = null,
    target: string = null,
    align: string = null,
    leftMargin: ASObject = null,
    rightMargin: ASObject = null,
    indent: ASObject = null,
    leading: ASObject = null,
  ) {
    const values = {
      font,
      size,
      color,
      bold,
      italic,
      underline,
      url,
      target,
      align,
      leftMargin,
      rightMargin,
      indent,
      leading,
    };
    for (const [name, value] of Object.entries(values))
      if (value !== null) Reflect.set(TextFormat.prototype, name, value, this);
  }

  get font(): string {
    return this.$style.font ?? null;
  }
  set font(value: string) {
    this.$style.font = coerceString(value)?.slice(0, LONGEST_FONT_NAME);
  }

  get size(): ASObject {
    return this.$style.size ?? null;
  }
  set size(value: ASObject) {
    this.$style.size = toWhole(value);
  }

  get color(): ASObject {
    return this.$style.color ?? null;
  }
  set color(value: ASObject) {
    this.$style.color = value == null ? null : toNumber(value) | 0;
  }

  get bold(): ASObject {
    return this.$style.bold ?? null;
  }
  set bold(value: ASObject) {
    this.$style.bold = toFlag(value);
  }

  get italic(): ASObject {
    return this.$style.italic ?? null;
  }
  set italic(value: ASObject) {
    this.$style.italic = toFlag(value);
  }

  get underline(): ASObject {
    return this.$style.underline ?? null;
  }
  set underline(value: ASObject) {
    this.$style.underline = toFlag(value);
  }

  get url(): string {
    return this.$style.url ?? null;
  }
  set url(value: string) {
    this.$style.url = coerceString(value);
  }

  get target(): string {
    return this.$style.target ?? null;
  }
  set target(value: string) {
    this.$style.target = coerceString(value);
  }

  get align(): string {
    return this.$style.align ?? null;
  }
  set align(value: string) {
    this.$style.align = value == null ? null : oneOf(value, ALIGNMENTS, "align");
  }

  get leftMargin(): ASObject {
    return this.$style.leftMargin ?? null;
  }
  set leftMargin(value: ASObject) {
    this.$style.leftMargin = toWhole(value);
  }

  get rightMargin(): ASObject {
    return this.$style.rightMargin ?? null;
  }
  set rightMargin(value: ASObject) {
    this.$style.rightMargin = toWhole(value);
  }

  get indent(): ASObject {
    return this.$style.indent ?? null;
  }
  set indent(value: ASObject) {
    this.$style.indent = toWhole(value);
  }

  get blockIndent(): ASObject {
    return this.$style.blockIndent ?? null;
  }
  set blockIndent(value: ASObject) {
    this.$style.blockIndent = toWhole(value);
  }

  get leading(): ASObject {
    return this.$style.leading ?? null;
  }
  set leading(value: ASObject) {
    this.$style.leading = toWhole(value);
  }

  get letterSpacing(): ASObject {
    return this.$style.letterSpacing ?? null;
  }
  set letterSpacing(value: ASObject) {
    this.$style.letterSpacing = value == null ? null : toNumber(value);
  }

  get kerning(): ASObject {
    return this.$style.kerning ?? null;
  }
  set kerning(value: ASObject) {
    this.$style.kerning = toFlag(value);
  }

  get bullet(): ASObject {
    return this.$style.bullet ?? null;
  }
  set bullet(value: ASObject) {
    this.$style.bullet = toFlag(value);
  }

  get tabStops(): any[] {
    return this.$style.tabStops?.slice() ?? null;
  }
  set tabStops(value: any[]) {
    this.$style.tabStops = value ? Array.from(value, (stop) => toWhole(stop ?? 0)) : null;
  }

  get display(): string {
    return this.$style.display ?? null;
  }
  set display(value: string) {
    this.$style.display = DISPLAYS.includes(required(value, "display")) ? value : null;
  }

  static {
    declareClass(this, "flash.text::TextFormat", { members: { tabStops: "accessor Array" } });
  }
}

export function textFormatOf(style: StyleChange): TextFormat {
  const format = new TextFormat();
  format.$style = { ...style };
  return format;
}

function toFlag(value: unknown): boolean {
  return value == null ? null : Boolean(value);
}

/** Halves go to the even number, and what no int can hold becomes the least int. */
function toWhole(value: unknown): number {
  if (value == null) return null;
  const number = toNumber(value);
  const nearest = Math.round(number);
  return Math.abs(nearest) < 2 ** 31 ? (nearest - number === 0.5 ? nearest & ~1 : nearest | 0) : -(2 ** 31);
}
