import { declareClass } from "../../as3/classes/declareClass.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

/**
 * @partial isSupported: always false: text fields take the browser's IME, which a program can't control
 * @missing enabled, conversionMode, setCompositionString, doConversion, compositionSelectionChanged
 * @missing compositionAbandoned
 */
export class IME extends EventDispatcher {
  constructor() {
    super();
  }

  static get isSupported(): boolean {
    return false;
  }

  static {
    declareClass(this, "flash.system::IME", { final: true });
  }
}
