import type { ClassDeclaration } from "../classes/declaration.js";
import { declareClass } from "../classes/declareClass.js";
import { stringOf } from "../conversions.js";
import { MESSAGES } from "../errors/catalogue.js";
import { flashFrames } from "../errors/stackFrames.js";
import { CALL_CLASS } from "../properties/hooks.js";
import type { Class } from "./Class.js";
import type { int } from "./int.js";
import type { uint } from "./uint.js";

const NativeError = globalThis.Error;

/** It extends JavaScript's Error for the sake of stack traces and debuggers. */
export class Error extends NativeError {
  [name: string]: any;

  override message: any = "";
  override name: any = "Error";
  $errorID: int = 0;

  constructor(message: any = "", id: any = 0) {
    super();
    Error.prototype.$construct.call(this, message, id);
  }

  $construct(message: any = "", id: any = 0): void {
    this.message = message;
    this.name = "Error";
    this.$errorID = id | 0;
  }

  get errorID(): int {
    return this.$errorID;
  }

  getStackTrace(): string {
    return [stringOf(this), ...flashFrames(this.stack).map((frame) => `\tat ${frame}`)].join("\n");
  }

  override toString(): string {
    return describe.call(this);
  }

  static getErrorMessage(index: int): string {
    return MESSAGES[index] ? `Error #${index}: ${MESSAGES[index]}` : `Error #${index}`;
  }

  static throwError(type: Class, index: uint, ...rest: any[]): any {
    throw new type(formatMessage(index, rest), index);
  }

  static {
    declareErrorClass(this, "Error", {
      base: Object,
      members: { message: "*", name: "*", errorID: { kind: "get", type: "int" } },
      hidden: ["toString", "$errorID", "$construct"],
      prototype: () => ({ toString: describe }),
    });
  }
}

function describe(this: Error): string {
  return this.message === "" ? this.name : `${stringOf(this.name)}: ${stringOf(this.message)}`;
}

/** "Error #1034: ...", with `args` in the places that the message marks %1, %2 and so on. */
export function formatMessage(id: int, args: readonly unknown[]): string {
  return Error.getErrorMessage(id).replace(/%(\d)/g, (_, place) =>
    place > args.length ? "" : stringOf(args[place - 1]),
  );
}

/** Declares one of Flash's own error classes. */
export function declareErrorClass(type: new (...args: any[]) => Error, name: string, extra?: ClassDeclaration): void {
  const packaged = name.split("::")[1];
  if (packaged) return declareClass(type, name, { dynamic: true, prototype: () => ({ name: packaged }) });
  declareClass(type, name, { dynamic: true, prototypeObject: () => new type("Error"), ...extra });
  Object.defineProperties(type, {
    length: { value: 1, enumerable: true },
    [CALL_CLASS]: { value: (...args: any[]) => new type(...args) },
  });
}
