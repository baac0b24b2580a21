import { declareClass } from "../../../as3/classes/declareClass.js";

export class TextLineValidity {
  static readonly VALID: string = "valid";
  static readonly POSSIBLY_INVALID: string = "possiblyInvalid";
  static readonly INVALID: string = "invalid";
  static readonly STATIC: string = "static";

  static {
    declareClass(this, "flash.text.engine::TextLineValidity", { final: true });
  }
}
