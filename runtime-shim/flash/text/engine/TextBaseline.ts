import { declareClass } from "../../../as3/classes/declareClass.js";

export class TextBaseline {
  static readonly ROMAN: string = "roman";
  static readonly ASCENT: string = "ascent";
  static readonly DESCENT: string = "descent";
  static readonly IDEOGRAPHIC_TOP: string = "ideographicTop";
  static readonly IDEOGRAPHIC_CENTER: string = "ideographicCenter";
  static readonly IDEOGRAPHIC_BOTTOM: string = "ideographicBottom";
  static readonly USE_DOMINANT_BASELINE: string = "useDominantBaseline";

  static {
    declareClass(this, "flash.text.engine::TextBaseline", { final: true });
  }
}
