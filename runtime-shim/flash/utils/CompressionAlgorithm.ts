import { declareClass } from "../../as3/classes/declareClass.js";

export class CompressionAlgorithm {
  static readonly DEFLATE: string = "deflate";
  static readonly LZMA: string = "lzma";
  static readonly ZLIB: string = "zlib";

  static {
    declareClass(this, "flash.utils::CompressionAlgorithm", { final: true });
  }
}
