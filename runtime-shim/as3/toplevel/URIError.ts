import { Error, declareErrorClass } from "./Error.js";

export class URIError extends Error {
  override name: any = "URIError";

  static {
    declareErrorClass(this, "URIError");
  }
}
