import { declareClass } from "../../as3/classes/declareClass.js";

export class TextLineMetrics {
  x: number;
  width: number;
  height: number;
  ascent: number;
  descent: number;
  leading: number;

  constructor(x: number, width: number, height: number, ascent: number, descent: number, leading: number) {
    this.x = x;
    this.width = width;
    this.height = height;
    this.ascent = ascent;
    this.descent = descent;
    this.leading = leading;
  }

  static {
    declareClass(this, "flash.text::TextLineMetrics", {
      members: {
        x: "Number",
        width: "Number",
        height: "Number",
        ascent: "Number",
        descent: "Number",
        leading: "Number",
      },
    });
  }
}
