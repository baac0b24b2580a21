import { declareClass } from "../../../as3/classes/declareClass.js";
import type { int } from "../../../as3/toplevel/int.js";

export class CompositionAttributeRange {
  relativeStart: int;
  relativeEnd: int;
  selected: boolean;
  converted: boolean;

  constructor(relativeStart: int, relativeEnd: int, selected: boolean, converted: boolean) {
    this.relativeStart = relativeStart;
    this.relativeEnd = relativeEnd;
    this.selected = selected;
    this.converted = converted;
  }

  static {
    declareClass(this, "flash.text.ime::CompositionAttributeRange", {
      final: true,
      members: { relativeStart: "int", relativeEnd: "int", selected: "Boolean", converted: "Boolean" },
    });
  }
}
