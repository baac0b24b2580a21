import { declareClass } from "../../as3/classes/declareClass.js";
import { ByteArray } from "../../flash/utils/ByteArray.js";

/** The base of a class that `[Embed]` makes for a file's bytes. */
export class ByteArrayAsset extends ByteArray {
  static {
    declareClass(this, "mx.core::ByteArrayAsset");
  }
}
