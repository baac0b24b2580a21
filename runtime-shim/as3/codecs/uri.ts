import { throwError } from "../errors/flashError.js";

/** Runs one of JavaScript's URI functions with Flash's error. */
export function convertUri(convert: (uri: string) => string, uri: string): string {
  try {
    return convert(uri);
  } catch {
    return throwError(1052, convert.name);
  }
}
