import { declareClass } from "../../as3/classes/declareClass.js";

export class Endian {
  static readonly BIG_ENDIAN: string = "bigEndian";
  static readonly LITTLE_ENDIAN: string = "littleEndian";

  static {
    declareClass(this, "flash.utils::Endian", { final: true });
  }
}
