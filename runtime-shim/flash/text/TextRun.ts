import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { TextFormat } from "./TextFormat.js";

export class TextRun {
  beginIndex: int;
  endIndex: int;
  textFormat: TextFormat;

  constructor(beginIndex: int, endIndex: int, textFormat: TextFormat) {
    this.beginIndex = beginIndex;
    this.endIndex = endIndex;
    this.textFormat = textFormat;
  }

  static {
    declareClass(this, "flash.text::TextRun", {
      members: { beginIndex: "int", endIndex: "int", textFormat: "flash.text::TextFormat" },
    });
  }
}
