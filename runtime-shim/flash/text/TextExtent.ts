import { declareClass } from "../../as3/classes/declareClass.js";

export class TextExtent {
  width: number;
  height: number;
  textFieldWidth: number;
  textFieldHeight: number;
  ascent: number;
  descent: number;

  constructor(
    width: number,
    height: number,
    textFieldWidth: number,
    textFieldHeight: number,
    ascent: number,
    descent: number,
  ) {
    this.width = width;
    this.height = height;
    this.textFieldWidth = textFieldWidth;
    this.textFieldHeight = textFieldHeight;
    this.ascent = ascent;
    this.descent = descent;
  }

  static {
    declareClass(this, "flash.text::TextExtent", {
      members: {
        width: "Number",
        height: "Number",
        textFieldWidth: "Number",
        textFieldHeight: "Number",
        ascent: "Number",
        descent: "Number",
      },
    });
  }
}
