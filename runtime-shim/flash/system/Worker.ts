import { declareClass } from "../../as3/classes/declareClass.js";
import { notConstructible } from "../../player/arguments.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

/**
 * @partial isSupported: always false
 * @missing current, createMessageChannel, start, setSharedProperty, getSharedProperty, isPrimordial, state
 * @missing terminate
 */
export class Worker extends EventDispatcher {
  static get isSupported(): boolean {
    return false;
  }

  constructor() {
    super();
    throw notConstructible(Worker);
  }

  static {
    declareClass(this, "flash.system::Worker", { final: true });
  }
}
