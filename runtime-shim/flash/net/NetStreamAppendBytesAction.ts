import { declareClass } from "../../as3/classes/declareClass.js";

export class NetStreamAppendBytesAction {
  static readonly RESET_BEGIN: string = "resetBegin";
  static readonly RESET_SEEK: string = "resetSeek";
  static readonly END_SEQUENCE: string = "endSequence";

  static {
    declareClass(this, "flash.net::NetStreamAppendBytesAction", { final: true });
  }
}
