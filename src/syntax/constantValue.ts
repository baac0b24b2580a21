import type { ConfigValue } from "./FileState.js";
import type { Binary, Expression } from "./tree.js";

/** Operands are typed as numbers only to please TypeScript: on primitives, JavaScript's operators are AS3's. */
type Operation = (left: number, right: number) => ConfigValue;

const UNARY: Record<string, ((operand: number) => ConfigValue) | undefined> = {
  "+": (a) => +a,
  "-": (a) => -a,
  "~": (a) => ~a,
  "!": (a) => !a,
  void: () => undefined,
};

const BINARY: Record<string, Operation | undefined> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "&&": (a, b) => a && b,
  "||": (a, b) => a || b,
  "==": (a, b) => a == b,
  "!=": (a, b) => a != b,
  "===": (a, b) => a === b,
  "!==": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};

const GLOBALS = new Map([
  ["undefined", undefined],
  ["NaN", NaN],
  ["Infinity", Infinity],
]);

/** The value that an expression gives a configuration constant, or nothing if it isn't constant. */
export function constantValue(node: Expression): { value: ConfigValue } | undefined {
  switch (node.kind) {
    case "NumberLiteral":
    case "StringLiteral":
    case "KeywordLiteral":
    case "ConfigConstant":
      return node;
    case "Identifier":
      return GLOBALS.has(node.name) ? { value: GLOBALS.get(node.name) } : undefined;
    case "Parenthesized":
      return constantValue(node.expression);
    case "Unary": {
      const operand = constantValue(node.operand);
      const operation = UNARY[node.operator];
      return operand && operation && { value: operation(operand.value as number) };
    }
    case "Conditional": {
      const test = constantValue(node.test);
      return test && constantValue(test.value ? node.whenTrue : node.whenFalse);
    }
    case "Binary":
      return chainValue(node);
    default:
      return undefined;
  }
}

function chainValue(last: Binary): { value: ConfigValue } | undefined {
  const links: Binary[] = [];
  let first: Expression = last;
  for (; first.kind === "Binary"; first = first.left) links.push(first);
  let result = constantValue(first);
  for (const link of links.reverse()) {
    const right = constantValue(link.right);
    const operation = BINARY[link.operator];
    result = result && right && operation && { value: operation(result.value as number, right.value as number) };
  }
  return result;
}
