import { Error, declareErrorClass } from "./Error.js";

export class UninitializedError extends Error {
  override name: any = "UninitializedError";

  static {
    declareErrorClass(this, "UninitializedError");
  }
}
