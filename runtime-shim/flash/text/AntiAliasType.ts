import { declareClass } from "../../as3/classes/declareClass.js";

export class AntiAliasType {
  static readonly ADVANCED: string = "advanced";
  static readonly NORMAL: string = "normal";

  static {
    declareClass(this, "flash.text::AntiAliasType", { final: true });
  }
}
