import { declareClass } from "../classes/declareClass.js";
import { stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { CALL_CLASS, EQUALS, IS_ENUMERABLE, KEYS, UNHANDLED, VALUES, type Unhandled } from "../properties/hooks.js";
import { isQName } from "../properties/names.js";
import { prototypeFunctions } from "../xml/prototype.js";
import type { int } from "./int.js";
import { isXMLName } from "./isXMLName.js";

export class Namespace {
  static readonly length: int = 2;
  /** The namespace of names that have none. */
  static readonly $public: Namespace = new Namespace();

  private $prefix: string | undefined = "";
  private $uri: string = "";

  constructor(prefix: any = undefined, uri: any = undefined) {
    if (arguments.length === 0) return;
    const source = arguments.length === 1 ? prefix : uri;
    this.$uri = isQName(source) && source.uri !== null ? source.uri : stringOf(source);
    if (arguments.length === 1) {
      this.$prefix = source instanceof Namespace ? source.prefix : this.$uri === "" ? "" : undefined;
    } else if (prefix !== "") {
      if (this.$uri === "" && stringOf(prefix) !== "") throwError(1098, stringOf(prefix));
      this.$prefix = this.$uri === "" ? "" : isXMLName(prefix) ? stringOf(prefix) : undefined;
    }
  }

  static [CALL_CLASS](...args: any[]): Namespace {
    return args.length === 1 && args[0] instanceof Namespace ? args[0] : new Namespace(...args);
  }

  get prefix(): any {
    return this.$prefix;
  }

  get uri(): string {
    return this.$uri;
  }

  toString(): string {
    return this.$uri;
  }

  valueOf(): string {
    return this.$uri;
  }

  [KEYS](): string[] {
    return ["uri", "prefix"];
  }

  [IS_ENUMERABLE](name: string): boolean {
    return this[KEYS]().includes(name);
  }

  [VALUES](): string[] {
    return [this.$uri, this.$prefix];
  }

  [EQUALS](other: unknown): boolean | Unhandled {
    return other instanceof Namespace ? other.$uri === this.$uri : UNHANDLED;
  }

  static {
    declareClass(this, "Namespace", {
      final: true,
      as3Methods: true,
      prototype: () => {
        const functions = prototypeFunctions(this);
        return { ...functions, valueOf: functions.toString };
      },
    });
  }
}
