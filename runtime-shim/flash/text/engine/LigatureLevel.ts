import { declareClass } from "../../../as3/classes/declareClass.js";

export class LigatureLevel {
  static readonly NONE: string = "none";
  static readonly MINIMUM: string = "minimum";
  static readonly COMMON: string = "common";
  static readonly UNCOMMON: string = "uncommon";
  static readonly EXOTIC: string = "exotic";

  static {
    declareClass(this, "flash.text.engine::LigatureLevel", { final: true });
  }
}
