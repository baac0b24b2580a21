import { declareClass } from "../../as3/classes/declareClass.js";

export class SoftKeyboardTrigger {
  static readonly CONTENT_TRIGGERED: string = "contentTriggered";
  static readonly USER_TRIGGERED: string = "userTriggered";

  static {
    declareClass(this, "flash.events::SoftKeyboardTrigger");
  }
}
