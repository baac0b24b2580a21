import { Error, declareErrorClass } from "./Error.js";

export class ArgumentError extends Error {
  override name: any = "ArgumentError";

  static {
    declareErrorClass(this, "ArgumentError");
  }
}
