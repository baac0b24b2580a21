import { Error, declareErrorClass } from "../../as3/toplevel/Error.js";
import type { int } from "../../as3/toplevel/int.js";

export class IOError extends Error {
  constructor(message: string = "", id: int = 0) {
    super(message, id);
  }

  static {
    declareErrorClass(this, "flash.errors::IOError");
  }
}
