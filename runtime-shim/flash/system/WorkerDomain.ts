import { declareClass } from "../../as3/classes/declareClass.js";
import { notConstructible } from "../../player/arguments.js";

/**
 * @partial isSupported: always false
 * @missing current, createWorker, listWorkers
 */
export class WorkerDomain {
  static get isSupported(): boolean {
    return false;
  }

  constructor() {
    throw notConstructible(WorkerDomain);
  }

  static {
    declareClass(this, "flash.system::WorkerDomain", { final: true });
  }
}
