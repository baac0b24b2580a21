import { declareClass } from "../../as3/classes/declareClass.js";
import { stringOf } from "../../as3/conversions.js";
import { getProperty } from "../../as3/properties/access.js";
import { keysOf } from "../../as3/properties/enumeration.js";
import type { ASObject } from "../../as3/types.js";
import { cssColor, cssFontList, parseCss } from "../../player/text/html/css.js";
import type { StyleChange } from "../../player/text/TextStyle.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { TextFormat } from "./TextFormat.js";

const choice =
  (yes: string, no: string) =>
  (value: string): boolean =>
    value === yes ? true : value === no ? false : null;
const whole = (value: string): number => parseInt(value, 10);

/** For each CSS property, the TextFormat property that it sets, and to what. */
const PROPERTIES: [css: string, format: keyof StyleChange, convert: (value: string) => unknown][] = [
  ["color", "color", cssColor],
  ["display", "display", String],
  ["fontFamily", "font", cssFontList],
  ["fontSize", "size", (value) => (whole(value) > 0 ? whole(value) : null)],
  ["fontStyle", "italic", choice("italic", "normal")],
  ["fontWeight", "bold", choice("bold", "normal")],
  ["kerning", "kerning", (value) => value === "true" || Boolean(whole(value))],
  ["leading", "leading", whole],
  ["letterSpacing", "letterSpacing", parseFloat],
  ["marginLeft", "leftMargin", whole],
  ["marginRight", "rightMargin", whole],
  ["textAlign", "align", String],
  ["textDecoration", "underline", choice("underline", "none")],
  ["textIndent", "indent", whole],
];

export class StyleSheet extends EventDispatcher {
  [name: string]: any;

  /** By selector, in lower case. */
  $styles: Map<string, { source: ASObject; format: TextFormat }> = new Map();

  constructor() {
    super();
  }

  get styleNames(): any[] {
    return [...this.$styles.keys()];
  }

  getStyle(styleName: string): ASObject {
    return copyOf(this.$styles.get(styleName.toLowerCase())?.source);
  }

  setStyle(styleName: string, styleObject: ASObject): void {
    this.$styles.set(styleName.toLowerCase(), { source: copyOf(styleObject), format: this.transform(styleObject) });
  }

  clear(): void {
    this.$styles.clear();
  }

  parseCSS(CSSText: string): void {
    for (const [selector, declarations] of parseCss(CSSText ?? "")) {
      this.setStyle(selector, { ...this.$styles.get(selector.toLowerCase())?.source, ...declarations });
    }
  }

  transform(formatObject: ASObject): TextFormat {
    if (formatObject == null) return null;
    const format = new TextFormat();
    format.kerning = false;
    for (const [css, name, convert] of PROPERTIES) {
      const value = getProperty(formatObject, css);
      if (value) format[name] = convert(stringOf(value).trim());
    }
    return format;
  }

  $rule(selector: string): StyleChange | undefined {
    return this.$styles.get(selector)?.format?.$style;
  }

  static {
    declareClass(this, "flash.text::StyleSheet", { dynamic: true });
  }
}

function copyOf(style: ASObject): ASObject {
  return Object.fromEntries(Array.from(keysOf(style), (key) => [key, getProperty(style, key)]));
}
