import { declareClass } from "../../../as3/classes/declareClass.js";
import { within } from "../../../player/text/engineValues.js";
import { TextJustifier } from "./TextJustifier.js";

export class SpaceJustifier extends TextJustifier {
  $letterSpacing: boolean = false;
  $minimumSpacing: number = 0.5;
  $optimumSpacing: number = 1;
  $maximumSpacing: number = 1.5;

  constructor(locale: string = "en", lineJustification: string = "unjustified", letterSpacing: boolean = false) {
    super(locale, lineJustification);
    this.$letterSpacing = letterSpacing;
  }

  get letterSpacing(): boolean {
    return this.$letterSpacing;
  }

  set letterSpacing(value: boolean) {
    this.$letterSpacing = !!value;
  }

  get minimumSpacing(): number {
    return this.$minimumSpacing;
  }

  set minimumSpacing(value: number) {
    this.$minimumSpacing = within(value, 0, this.$optimumSpacing);
  }

  get optimumSpacing(): number {
    return this.$optimumSpacing;
  }

  set optimumSpacing(value: number) {
    this.$optimumSpacing = within(value, this.$minimumSpacing, this.$maximumSpacing);
  }

  get maximumSpacing(): number {
    return this.$maximumSpacing;
  }

  set maximumSpacing(value: number) {
    this.$maximumSpacing = within(value, this.$optimumSpacing);
  }

  override clone(): TextJustifier {
    const { $minimumSpacing, $optimumSpacing, $maximumSpacing } = this;
    const copy = new SpaceJustifier(this.$locale, this.$lineJustification, this.$letterSpacing);
    return Object.assign(copy, { $minimumSpacing, $optimumSpacing, $maximumSpacing });
  }

  static {
    declareClass(this, "flash.text.engine::SpaceJustifier", { final: true });
  }
}
