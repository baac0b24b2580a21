import { Error } from "../toplevel/Error.js";
import type { ErrorClass } from "./createError.js";

export const CATALOGUE: [ErrorClass, Record<number, string>][] = [[Error, {}]];
