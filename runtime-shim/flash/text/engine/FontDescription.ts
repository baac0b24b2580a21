import { declareClass } from "../../../as3/classes/declareClass.js";
import { coerceString } from "../../../as3/conversions.js";
import { flashError } from "../../../as3/errors/flashError.js";
import { oneOf, required } from "../../../player/arguments.js";

/** @missing isFontCompatible, isDeviceFontCompatible */
export class FontDescription {
  private $fontName: string;
  private $fontWeight: string;
  private $fontPosture: string;
  private $fontLookup: string;
  private $renderingMode: string;
  private $cffHinting: string;
  private $locked = false;

  constructor(
    fontName: string = "_serif",
    fontWeight: string = "normal",
    fontPosture: string = "normal",
    fontLookup: string = "device",
    renderingMode: string = "cff",
    cffHinting: string = "horizontalStem",
  ) {
    this.fontName = fontName;
    this.fontWeight = fontWeight;
    this.fontPosture = fontPosture;
    this.fontLookup = fontLookup;
    this.renderingMode = renderingMode;
    this.cffHinting = cffHinting;
  }

  get fontName(): string {
    return this.$fontName;
  }

  set fontName(value: string) {
    this.$checkUnlocked();
    this.$fontName = required(coerceString(value), "fontName");
  }

  get fontWeight(): string {
    return this.$fontWeight;
  }

  set fontWeight(value: string) {
    this.$checkUnlocked();
    this.$fontWeight = oneOf(value, ["normal", "bold"], "fontWeight");
  }

  get fontPosture(): string {
    return this.$fontPosture;
  }

  set fontPosture(value: string) {
    this.$checkUnlocked();
    this.$fontPosture = oneOf(value, ["normal", "italic"], "fontPosture");
  }

  get fontLookup(): string {
    return this.$fontLookup;
  }

  set fontLookup(value: string) {
    this.$checkUnlocked();
    this.$fontLookup = oneOf(value, ["device", "embeddedCFF"], "fontLookup");
  }

  get renderingMode(): string {
    return this.$renderingMode;
  }

  set renderingMode(value: string) {
    this.$checkUnlocked();
    this.$renderingMode = oneOf(value, ["normal", "cff"], "renderingMode");
  }

  get cffHinting(): string {
    return this.$cffHinting;
  }

  set cffHinting(value: string) {
    this.$checkUnlocked();
    this.$cffHinting = oneOf(value, ["none", "horizontalStem"], "cffHinting");
  }

  get locked(): boolean {
    return this.$locked;
  }

  set locked(value: boolean) {
    this.$checkUnlocked();
    this.$locked = !!value;
  }

  clone(): FontDescription {
    return new FontDescription(
      this.$fontName,
      this.$fontWeight,
      this.$fontPosture,
      this.$fontLookup,
      this.$renderingMode,
      this.$cffHinting,
    );
  }

  private $checkUnlocked(): void {
    if (this.$locked) throw flashError(2185);
  }

  static {
    declareClass(this, "flash.text.engine::FontDescription", { final: true });
  }
}
