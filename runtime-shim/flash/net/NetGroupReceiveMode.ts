import { declareClass } from "../../as3/classes/declareClass.js";

export class NetGroupReceiveMode {
  static readonly EXACT: string = "exact";
  static readonly NEAREST: string = "nearest";

  static {
    declareClass(this, "flash.net::NetGroupReceiveMode", { final: true });
  }
}
