import { stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";

/** Runs one of JavaScript's URI functions with Flash's argument rules and error. */
export function convertUri(convert: (uri: string) => string, uri: unknown): string {
  const text = stringOf(uri);
  try {
    return convert(text);
  } catch {
    return throwError(1052, convert.name);
  }
}
