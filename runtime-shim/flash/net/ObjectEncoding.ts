import { amfSettings } from "../../as3/amf/registry.js";
import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { IDynamicPropertyWriter } from "./IDynamicPropertyWriter.js";

export class ObjectEncoding {
  static readonly AMF0: uint = 0;
  static readonly AMF3: uint = 3;
  static readonly DEFAULT: uint = 3;

  static {
    declareClass(this, "flash.net::ObjectEncoding", { final: true });
  }

  static get dynamicPropertyWriter(): IDynamicPropertyWriter {
    return amfSettings.dynamicPropertyWriter;
  }

  static set dynamicPropertyWriter(writer: IDynamicPropertyWriter) {
    amfSettings.dynamicPropertyWriter = writer ?? null;
  }
}
