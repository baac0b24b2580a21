import { declareClass } from "../../as3/classes/declareClass.js";
import { EventDispatcher } from "./EventDispatcher.js";

export class UncaughtErrorEvents extends EventDispatcher {
  constructor() {
    super();
  }

  static {
    declareClass(this, "flash.events::UncaughtErrorEvents");
  }
}
