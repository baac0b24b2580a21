import { Error, declareErrorClass } from "./Error.js";

export class ReferenceError extends Error {
  override name: any = "ReferenceError";

  static {
    declareErrorClass(this, "ReferenceError");
  }
}
