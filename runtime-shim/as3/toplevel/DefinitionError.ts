import { Error, declareErrorClass } from "./Error.js";

export class DefinitionError extends Error {
  override name: any = "DefinitionError";

  static {
    declareErrorClass(this, "DefinitionError");
  }
}
