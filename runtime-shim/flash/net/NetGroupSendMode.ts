import { declareClass } from "../../as3/classes/declareClass.js";

export class NetGroupSendMode {
  static readonly NEXT_INCREASING: string = "nextIncreasing";
  static readonly NEXT_DECREASING: string = "nextDecreasing";

  static {
    declareClass(this, "flash.net::NetGroupSendMode", { final: true });
  }
}
