/** Printed expressions, and the few ways of combining them that every construct uses. */
import type { Constant, Type } from "../semantics/model.js";
import { ANY } from "../semantics/types.js";
import { joined, quoted, type Code } from "./text/Code.js";

/** JavaScript's precedence levels, loosest first. */
export const Level = {
  Sequence: 0,
  Assignment: 1,
  Conditional: 2,
  Nullish: 3,
  Or: 4,
  And: 5,
  BitOr: 6,
  BitXor: 7,
  BitAnd: 8,
  Equality: 9,
  Relational: 10,
  Shift: 11,
  Additive: 12,
  Multiplicative: 13,
  Unary: 14,
  Postfix: 15,
  Primary: 16,
} as const;

export interface Js {
  readonly code: Code;
  readonly level: number;
  /** The AS3 type that the printed code's value is certain to have. */
  readonly type: Type;
  /** More that is certain of an operand or a result of `+`: it is a string, or is a string or a number. */
  readonly holds: "text" | "primitive" | undefined;
}

export function js(code: Code, level: number = Level.Primary, type: Type = ANY, holds?: Js["holds"]): Js {
  return { code, level, type, holds };
}

export function holding(value: Js, holds: Js["holds"]): Js {
  return js(value.code, value.level, value.type, holds);
}

export function typed(value: Js, type: Type): Js {
  return value.type === type ? value : js(value.code, value.level, type);
}

/** The value's code, in parentheses if it binds more loosely than `level`. */
export function operand(value: Js, level: number = Level.Primary): Code {
  return value.level >= level ? value.code : ["(", value.code, ")"];
}

export function argument(value: Js): Code {
  return operand(value, Level.Assignment);
}

/** A call. An argument that is "" is left out, as an empty argument list is. */
export function call(callee: Code, args: readonly Code[], type: Type = ANY): Js {
  const given = args.includes("") ? args.filter((each) => each !== "") : args;
  return js([callee, "(", joined(given, ", "), ")"], Level.Primary, type);
}

export function constant(value: Constant): Js {
  if (typeof value === "string") return js(quoted(value));
  const text = Object.is(value, -0) ? "-0" : String(value);
  return js(text, text.startsWith("-") ? Level.Unary : Level.Primary);
}
