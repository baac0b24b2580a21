import { declareClass } from "../classes/declareClass.js";
import { stringOf } from "../conversions.js";
import { CALL_CLASS } from "../properties/hooks.js";
import type { int } from "./int.js";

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
    this.$errorID = id | 0;
  }

  get errorID(): int {
    return this.$errorID;
  }

  getStackTrace(): string {
    const frames = (this.stack ?? "").split("\n").filter((line) => /^\s+at |@/.test(line));
    return [stringOf(this), ...frames.map((frame) => `\t${frame.trim()}`)].join("\n");
  }

  override toString(): string {
    return this.message === "" ? this.name : `${stringOf(this.name)}: ${stringOf(this.message)}`;
  }

  static {
    declareErrorClass(this, "Error");
  }
}

/** Declares one of Flash's own error classes. The top-level ones construct when they are called. */
export function declareErrorClass(type: new (...args: any[]) => Error, name: string): void {
  declareClass(type, name, { dynamic: true });
  if (!name.includes("::")) Object.assign(type, { [CALL_CLASS]: (...args: any[]) => new type(...args) });
}
