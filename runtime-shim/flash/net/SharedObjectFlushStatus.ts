import { declareClass } from "../../as3/classes/declareClass.js";

export class SharedObjectFlushStatus {
  static readonly FLUSHED: string = "flushed";
  static readonly PENDING: string = "pending";

  static {
    declareClass(this, "flash.net::SharedObjectFlushStatus", { final: true });
  }
}
