import { declareClass } from "../../../as3/classes/declareClass.js";
import type { Rectangle } from "../../geom/Rectangle.js";

export class FontMetrics {
  emBox: Rectangle;
  strikethroughOffset: number;
  strikethroughThickness: number;
  underlineOffset: number;
  underlineThickness: number;
  subscriptOffset: number;
  subscriptScale: number;
  superscriptOffset: number;
  superscriptScale: number;
  lineGap: number;

  constructor(
    emBox: Rectangle,
    strikethroughOffset: number,
    strikethroughThickness: number,
    underlineOffset: number,
    underlineThickness: number,
    subscriptOffset: number,
    subscriptScale: number,
    superscriptOffset: number,
    superscriptScale: number,
    lineGap: number = 0,
  ) {
    this.emBox = emBox;
    this.strikethroughOffset = strikethroughOffset;
    this.strikethroughThickness = strikethroughThickness;
    this.underlineOffset = underlineOffset;
    this.underlineThickness = underlineThickness;
    this.subscriptOffset = subscriptOffset;
    this.subscriptScale = subscriptScale;
    this.superscriptOffset = superscriptOffset;
    this.superscriptScale = superscriptScale;
    this.lineGap = lineGap;
  }

  static {
    declareClass(this, "flash.text.engine::FontMetrics", {
      final: true,
      members: {
        strikethroughOffset: "Number",
        strikethroughThickness: "Number",
        underlineOffset: "Number",
        underlineThickness: "Number",
        subscriptOffset: "Number",
        subscriptScale: "Number",
        superscriptOffset: "Number",
        superscriptScale: "Number",
        lineGap: "Number",
      },
    });
  }
}
