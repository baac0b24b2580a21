import { declareClass } from "../../as3/classes/declareClass.js";

export class MessageChannelState {
  static readonly OPEN: string = "open";
  static readonly CLOSING: string = "closing";
  static readonly CLOSED: string = "closed";

  static {
    declareClass(this, "flash.system::MessageChannelState", { final: true });
  }
}
