import { writeJson } from "../builtins/jsonWriter.js";
import { declareClass } from "../classes/declareClass.js";
import { coerceString, isPrimitive, stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { isArray, isType } from "../typeTests.js";
import type { ASObject } from "../types.js";

const LONGEST_GAP = 10;

export class JSON {
  static {
    declareClass(this, "JSON", { final: true });
  }

  constructor() {
    throwError(2012, "JSON$");
  }

  static parse(text: string, reviver: Function = null): ASObject {
    const value = parseText(coerceString(text) ?? throwError(1132));
    return reviver ? (revive({ "": value }, "", reviver) ?? null) : value;
  }

  static stringify(value: ASObject, replacer: any = null, space: any = null): string {
    if (replacer !== null && !isType(replacer, Function) && !isArray(replacer)) throwError(1131);
    const names = isArray(replacer) ? replacer.filter((name) => ["string", "number"].includes(typeof name)) : null;
    return writeJson(value ?? null, {
      replacer: names ? null : replacer,
      names: names && [...new Set(names.map(stringOf))],
      gap: gapOf(space),
    });
  }
}

function parseText(text: string): any {
  try {
    return globalThis.JSON.parse(text);
  } catch {
    // Unlike JSON, Flash allows a number to start with zeros.
    const strict = text.replace(/("(?:[^"\\]+|\\.)*"?)|(?<![\d.])0+(?=\d)/g, "$1");
    return strict === text ? throwError(1132) : parseText(strict);
  }
}

function revive(holder: any, name: string, reviver: Function): any {
  const value = holder[name] ?? null;
  if (!isPrimitive(value)) {
    for (const key of Object.keys(value)) {
      const revived = revive(value, key, reviver);
      if (revived === undefined) delete value[key];
      else value[key] = revived;
    }
  }
  return reviver.call(holder, name, value);
}

function gapOf(space: any): string {
  if (typeof space === "string") return space.slice(0, LONGEST_GAP);
  return typeof space === "number" && space >= 1 ? " ".repeat(Math.min(space, LONGEST_GAP)) : "";
}
