import { Error, declareErrorClass } from "./Error.js";

export class RangeError extends Error {
  override name: any = "RangeError";

  static {
    declareErrorClass(this, "RangeError");
  }
}
