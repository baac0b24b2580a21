import { declareClass } from "../../as3/classes/declareClass.js";
import { stringOf } from "../../as3/conversions.js";
import { throwError } from "../../as3/errors/flashError.js";
import { setProperty } from "../../as3/properties/access.js";
import { keysOf } from "../../as3/properties/enumeration.js";
import { escapeMultiByte } from "../utils/escapeMultiByte.js";
import { unescapeMultiByte } from "../utils/unescapeMultiByte.js";

export class URLVariables {
  [name: string]: any;

  constructor(source: string = null) {
    if (source) this.decode(source);
  }

  /** A name that comes again collects its values in an Array. */
  decode(source: string): void {
    for (const pair of source.split("&")) {
      const split = pair.indexOf("=");
      if (split < 0) throwError(2101);
      const [name, value] = [pair.slice(0, split), pair.slice(split + 1)].map((part) =>
        unescapeMultiByte(part.replaceAll("+", " ")),
      );
      setProperty(this, name, Object.hasOwn(this, name) ? [this[name], value].flat() : value);
    }
  }

  toString(): string {
    const pairs: string[] = [];
    for (const name of keysOf(this)) {
      for (const value of [this[name]].flat()) {
        pairs.push(`${escapeMultiByte(String(name))}=${escapeMultiByte(stringOf(value))}`);
      }
    }
    return pairs.join("&");
  }

  static {
    declareClass(this, "flash.net::URLVariables", { dynamic: true });
  }
}
