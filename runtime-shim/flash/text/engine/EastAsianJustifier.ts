import { declareClass } from "../../../as3/classes/declareClass.js";
import { oneOf } from "../../../player/arguments.js";
import { TextJustifier } from "./TextJustifier.js";

export class EastAsianJustifier extends TextJustifier {
  $justificationStyle: string;
  $composeTrailingIdeographicSpaces: boolean = false;

  constructor(
    locale: string = "ja",
    lineJustification: string = "allButLast",
    justificationStyle: string = "pushInKinsoku",
  ) {
    super(locale, lineJustification);
    this.justificationStyle = justificationStyle;
  }

  get justificationStyle(): string {
    return this.$justificationStyle;
  }

  set justificationStyle(value: string) {
    this.$justificationStyle = oneOf(
      value,
      ["pushInKinsoku", "pushOutOnly", "prioritizeLeastAdjustment"],
      "justificationStyle",
    );
  }

  get composeTrailingIdeographicSpaces(): boolean {
    return this.$composeTrailingIdeographicSpaces;
  }

  set composeTrailingIdeographicSpaces(value: boolean) {
    this.$composeTrailingIdeographicSpaces = !!value;
  }

  override clone(): TextJustifier {
    const copy = new EastAsianJustifier(this.$locale, this.$lineJustification, this.$justificationStyle);
    copy.$composeTrailingIdeographicSpaces = this.$composeTrailingIdeographicSpaces;
    return copy;
  }

  static {
    declareClass(this, "flash.text.engine::EastAsianJustifier", { final: true });
  }
}
