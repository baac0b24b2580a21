import { declareClass } from "../../as3/classes/declareClass.js";

export class NetGroupReplicationStrategy {
  static readonly RAREST_FIRST: string = "rarestFirst";
  static readonly LOWEST_FIRST: string = "lowestFirst";

  static {
    declareClass(this, "flash.net::NetGroupReplicationStrategy", { final: true });
  }
}
