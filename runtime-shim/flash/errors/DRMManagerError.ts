import { declareClass } from "../../as3/classes/declareClass.js";
import { Error } from "../../as3/toplevel/Error.js";
import type { int } from "../../as3/toplevel/int.js";

export class DRMManagerError extends Error {
  private $subErrorID: int;

  constructor(message: string, id: int, subErrorID: int) {
    super(message, id);
    this.$subErrorID = subErrorID;
  }

  get subErrorID(): int {
    return this.$subErrorID;
  }

  override toString(): string {
    return `DRMManagerError: '${this.message}', error ID:'${this.errorID}', subErrorID:'${this.$subErrorID}'`;
  }

  static {
    declareClass(this, "flash.errors::DRMManagerError");
  }
}
