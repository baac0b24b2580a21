import { declareClass } from "../../as3/classes/declareClass.js";

export class IMEConversionMode {
  static readonly ALPHANUMERIC_FULL: string = "ALPHANUMERIC_FULL";
  static readonly ALPHANUMERIC_HALF: string = "ALPHANUMERIC_HALF";
  static readonly CHINESE: string = "CHINESE";
  static readonly JAPANESE_HIRAGANA: string = "JAPANESE_HIRAGANA";
  static readonly JAPANESE_KATAKANA_FULL: string = "JAPANESE_KATAKANA_FULL";
  static readonly JAPANESE_KATAKANA_HALF: string = "JAPANESE_KATAKANA_HALF";
  static readonly KOREAN: string = "KOREAN";
  static readonly UNKNOWN: string = "UNKNOWN";

  static {
    declareClass(this, "flash.system::IMEConversionMode", { final: true });
  }
}
