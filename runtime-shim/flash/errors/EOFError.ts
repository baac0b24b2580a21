import { declareErrorClass } from "../../as3/toplevel/Error.js";
import { IOError } from "./IOError.js";
import type { int } from "../../as3/toplevel/int.js";

export class EOFError extends IOError {
  constructor(message: string = "", id: int = 0) {
    super(message, id);
  }

  static {
    declareErrorClass(this, "flash.errors::EOFError");
  }
}
