import { declareClass } from "../../../as3/classes/declareClass.js";

export class TabAlignment {
  static readonly START: string = "start";
  static readonly CENTER: string = "center";
  static readonly END: string = "end";
  static readonly DECIMAL: string = "decimal";

  static {
    declareClass(this, "flash.text.engine::TabAlignment", { final: true });
  }
}
