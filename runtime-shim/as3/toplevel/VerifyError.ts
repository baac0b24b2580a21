import { Error, declareErrorClass } from "./Error.js";

export class VerifyError extends Error {
  override name: any = "VerifyError";

  static {
    declareErrorClass(this, "VerifyError");
  }
}
