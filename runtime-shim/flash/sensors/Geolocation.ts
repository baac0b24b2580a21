import { declareClass } from "../../as3/classes/declareClass.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

/**
 * @partial isSupported: always false, as on a desktop
 * @missing setRequestedUpdateInterval, muted
 */
export class Geolocation extends EventDispatcher {
  constructor() {
    super();
  }

  static get isSupported(): boolean {
    return false;
  }

  static {
    declareClass(this, "flash.sensors::Geolocation");
  }
}
