import { declareClass } from "../../as3/classes/declareClass.js";

export class WorkerState {
  static readonly NEW: string = "new";
  static readonly RUNNING: string = "running";
  static readonly TERMINATED: string = "terminated";

  static {
    declareClass(this, "flash.system::WorkerState", { final: true });
  }
}
