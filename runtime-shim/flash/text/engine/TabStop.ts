import { declareClass } from "../../../as3/classes/declareClass.js";
import { coerceString } from "../../../as3/conversions.js";
import { oneOf, required } from "../../../player/arguments.js";
import { within } from "../../../player/text/engineValues.js";

export class TabStop {
  $alignment: string;
  $position: number;
  $decimalAlignmentToken: string;

  constructor(alignment: string = "start", position: number = 0, decimalAlignmentToken: string = "") {
    this.alignment = alignment;
    this.position = position;
    this.decimalAlignmentToken = decimalAlignmentToken;
  }

  get alignment(): string {
    return this.$alignment;
  }

  set alignment(value: string) {
    this.$alignment = oneOf(value, ["start", "center", "end", "decimal"], "alignment");
  }

  get position(): number {
    return this.$position;
  }

  set position(value: number) {
    this.$position = within(value, 0);
  }

  get decimalAlignmentToken(): string {
    return this.$decimalAlignmentToken;
  }

  set decimalAlignmentToken(value: string) {
    this.$decimalAlignmentToken = required(coerceString(value), "decimalAlignmentToken");
  }

  static {
    declareClass(this, "flash.text.engine::TabStop", { final: true });
  }
}
