import { declareClass } from "../../as3/classes/declareClass.js";

export class NetStreamPlayTransitions {
  static readonly APPEND: string = "append";
  static readonly RESET: string = "reset";
  static readonly SWITCH: string = "switch";
  static readonly SWAP: string = "swap";
  static readonly STOP: string = "stop";
  static readonly RESUME: string = "resume";
  static readonly APPEND_AND_WAIT: string = "appendAndWait";

  static {
    declareClass(this, "flash.net::NetStreamPlayTransitions");
  }
}
