import { Error, declareErrorClass } from "./Error.js";

export class EvalError extends Error {
  override name: any = "EvalError";

  static {
    declareErrorClass(this, "EvalError");
  }
}
