import { EOFError } from "../../flash/errors/EOFError.js";
import { IOError } from "../../flash/errors/IOError.js";
import { IllegalOperationError } from "../../flash/errors/IllegalOperationError.js";
import { StackOverflowError } from "../../flash/errors/StackOverflowError.js";
import { ArgumentError } from "../toplevel/ArgumentError.js";
import { EvalError } from "../toplevel/EvalError.js";
import { RangeError } from "../toplevel/RangeError.js";
import { ReferenceError } from "../toplevel/ReferenceError.js";
import { SecurityError } from "../toplevel/SecurityError.js";
import { SyntaxError } from "../toplevel/SyntaxError.js";
import { TypeError } from "../toplevel/TypeError.js";
import { URIError } from "../toplevel/URIError.js";
import { VerifyError } from "../toplevel/VerifyError.js";
import { Error, formatMessage } from "../toplevel/Error.js";
import { NUMBERS_BY_CLASS } from "./catalogue.js";

const CLASSES = {
  ArgumentError,
  EOFError,
  EvalError,
  IOError,
  IllegalOperationError,
  RangeError,
  ReferenceError,
  SecurityError,
  StackOverflowError,
  SyntaxError,
  TypeError,
  URIError,
  VerifyError,
};

/** The error that Flash has for that number. `args` fill in %1, %2 and so on. */
export function flashError(id: number, ...args: unknown[]): Error {
  const name = (Object.keys(CLASSES) as (keyof typeof CLASSES)[]).find((key) => NUMBERS_BY_CLASS[key].includes(id));
  return new (CLASSES[name] ?? Error)(formatMessage(id, args), id);
}

export function throwError(id: number, ...args: unknown[]): never {
  throw flashError(id, ...args);
}
