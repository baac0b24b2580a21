import type { Type } from "../../semantics/model.js";
import type { BinaryOperator } from "../../syntax/tree.js";
import { js, Level, operand, type Js } from "../js.js";
import type { Code } from "../text/Code.js";

const LEVELS: Record<Exclude<BinaryOperator, "is" | "as">, number> = {
  "||": Level.Or,
  "&&": Level.And,
  "|": Level.BitOr,
  "^": Level.BitXor,
  "&": Level.BitAnd,
  "==": Level.Equality,
  "!=": Level.Equality,
  "===": Level.Equality,
  "!==": Level.Equality,
  "<": Level.Relational,
  ">": Level.Relational,
  "<=": Level.Relational,
  ">=": Level.Relational,
  in: Level.Relational,
  instanceof: Level.Relational,
  "<<": Level.Shift,
  ">>": Level.Shift,
  ">>>": Level.Shift,
  "+": Level.Additive,
  "-": Level.Additive,
  "*": Level.Multiplicative,
  "/": Level.Multiplicative,
  "%": Level.Multiplicative,
};

export function infix(operator: keyof typeof LEVELS, left: Js, between: Code, right: Js, type?: Type): Js {
  const level = LEVELS[operator];
  return js([operand(left, level), between, operand(right, level + 1)], level, type);
}
