import { Error, declareErrorClass } from "./Error.js";

export class SyntaxError extends Error {
  override name: any = "SyntaxError";

  static {
    declareErrorClass(this, "SyntaxError");
  }
}
