import { declareClass } from "../../as3/classes/declareClass.js";
import { notConstructible } from "../../player/arguments.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

/**
 * @missing device, id, maxValue, minValue, value
 */
export class GameInputControl extends EventDispatcher {
  [name: string]: any;

  constructor() {
    super();
    throw notConstructible(GameInputControl);
  }

  static {
    declareClass(this, "flash.ui::GameInputControl", { dynamic: true });
  }
}
