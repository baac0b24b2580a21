import { Error, declareErrorClass } from "./Error.js";

export class TypeError extends Error {
  override name: any = "TypeError";

  static {
    declareErrorClass(this, "TypeError");
  }
}
