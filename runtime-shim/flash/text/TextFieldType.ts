import { declareClass } from "../../as3/classes/declareClass.js";

export class TextFieldType {
  static readonly DYNAMIC: string = "dynamic";
  static readonly INPUT: string = "input";

  static {
    declareClass(this, "flash.text::TextFieldType", { final: true });
  }
}
