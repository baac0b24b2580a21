import { declareClass } from "../../as3/classes/declareClass.js";
import { notConstructible } from "../../player/arguments.js";

/**
 * @missing MAX_BUFFER_SIZE, enabled, id, name, numControls, sampleInterval, getCachedSamples, getControlAt
 * @missing startCachingSamples, stopCachingSamples
 */
export class GameInputDevice {
  constructor() {
    throw notConstructible(GameInputDevice);
  }

  static {
    declareClass(this, "flash.ui::GameInputDevice", { final: true });
  }
}
