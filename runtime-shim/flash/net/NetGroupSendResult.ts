import { declareClass } from "../../as3/classes/declareClass.js";

export class NetGroupSendResult {
  static readonly ERROR: string = "error";
  static readonly NO_ROUTE: string = "no route";
  static readonly SENT: string = "sent";

  static {
    declareClass(this, "flash.net::NetGroupSendResult", { final: true });
  }
}
