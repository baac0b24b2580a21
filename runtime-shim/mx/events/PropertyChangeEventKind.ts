import { declareClass } from "../../as3/classes/declareClass.js";

export class PropertyChangeEventKind {
  static readonly UPDATE: string = "update";
  static readonly DELETE: string = "delete";

  static {
    declareClass(this, "mx.events::PropertyChangeEventKind", { final: true });
  }
}
