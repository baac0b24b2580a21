import { declareClass } from "../../as3/classes/declareClass.js";

export class CSMSettings {
  fontSize: number;
  insideCutoff: number;
  outsideCutoff: number;

  constructor(fontSize: number, insideCutoff: number, outsideCutoff: number) {
    this.fontSize = fontSize;
    this.insideCutoff = insideCutoff;
    this.outsideCutoff = outsideCutoff;
  }

  static {
    declareClass(this, "flash.text::CSMSettings", {
      final: true,
      members: { fontSize: "Number", insideCutoff: "Number", outsideCutoff: "Number" },
    });
  }
}
