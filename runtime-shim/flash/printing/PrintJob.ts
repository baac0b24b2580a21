import { declareClass } from "../../as3/classes/declareClass.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

/**
 * @partial start: always false, as when the dialog is cancelled
 * @missing paperHeight, paperWidth, pageHeight, pageWidth, orientation, send, addPage
 */
export class PrintJob extends EventDispatcher {
  constructor() {
    super();
  }

  static get isSupported(): boolean {
    return false;
  }

  start(): boolean {
    return false;
  }

  static {
    declareClass(this, "flash.printing::PrintJob");
  }
}
