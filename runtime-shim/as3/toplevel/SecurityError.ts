import { Error, declareErrorClass } from "./Error.js";

export class SecurityError extends Error {
  override name: any = "SecurityError";

  static {
    declareErrorClass(this, "SecurityError");
  }
}
