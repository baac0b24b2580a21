import type { Type } from "../../semantics/model.js";
import type * as tree from "../../syntax/tree.js";
import { argument, constant, js, Level, typed, type Js } from "../js.js";
import type { Scope } from "../Scope.js";
import { quoted, rewriteAll, type Edit } from "../text/Code.js";
import { printAs } from "./coerce.js";
import { printExpression } from "./expression.js";
import { isPlain } from "./plainVectors.js";

/** A leading zero is decimal in AS3, and an error in a JavaScript module. */
const JAVASCRIPT_NUMBER = /^(?:0[xX][\da-fA-F]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)$/;
const UNSHARED_ESCAPE = /\\(?![nrtbfv'"\\]|u[\da-fA-F]{4}|x[\da-fA-F]{2})|[\n\u2028\u2029]/;
/** What Flash's regular expressions have and JavaScript's lack, or read otherwise. */
const FLASH_PATTERN = /\(\?(?![:=!]|<[=!])|\\[AZzQEeaGhHRKCXpP]|\\x\{|\[\^?\]|\[:|[*+?}]\+|[\n\u2028\u2029]/;

export function printNumber(node: tree.NumberLiteral, { module }: Scope): Js {
  const isShared = JAVASCRIPT_NUMBER.test(module.text.slice(node.start, node.end));
  return isShared ? js(node, Level.Primary, node.type) : typed(constant(node.value), node.type);
}

export function printString(node: tree.StringLiteral, { module }: Scope): Js {
  const source = module.text.slice(node.start, node.end).replaceAll("\\\\", "");
  return js(
    UNSHARED_ESCAPE.test(source) || !/^["']/.test(source) ? quoted(node.value) : node,
    Level.Primary,
    node.type,
  );
}

export function printRegExp(node: tree.RegExpLiteral, scope: Scope): Js {
  const { pattern, flags } = node;
  if (!scope.isExact && /^[gim]*$/.test(flags) && !FLASH_PATTERN.test(pattern) && compiles(pattern, flags)) {
    return js(node, Level.Primary, node.type);
  }
  return scope.module.callHelper("regExp", [quoted(pattern), flags && quoted(flags)], node.type);
}

function compiles(pattern: string, flags: string): boolean {
  try {
    return Boolean(new RegExp(pattern, flags));
  } catch {
    return false;
  }
}

export function printArray(node: tree.ArrayLiteral, scope: Scope, element: Type): Js {
  const edits: Edit[] = [];
  for (const each of node.elements) if (each) edits.push([each, argument(printAs(each, element, scope))]);
  return js(rewriteAll(node, edits), Level.Primary, scope.module.types.Array);
}

export function printVector(node: tree.VectorLiteral, scope: Scope): Js {
  const { module } = scope;
  const items = printArray(node.items, scope, node.element.type);
  if (isPlain(node, scope)) return js(items.code, Level.Primary, node.type);
  return module.callHelper("vectorOf", [module.classValue(node.element.type), items.code], node.type);
}

export function printObject(node: tree.ObjectLiteral, scope: Scope): Js {
  const edits: Edit[] = [];
  const seen = new Set<string>();
  for (const { key, computedKey, value } of node.fields) {
    const source = scope.module.text.slice(key.start, key.end);
    if (computedKey) {
      edits.push([computedKey, ["[", argument(printExpression(computedKey, scope)), "]"]]);
    } else if (key.text === "__proto__" || seen.has(key.text)) {
      // Written plainly, the first would set the prototype and TypeScript would refuse the second.
      edits.push([key, `[${quoted(key.text)}${scope.module.typeScript(" as string")}]`]);
    } else if (source.startsWith("-") || (source !== key.text && source.slice(1, -1) !== key.text)) {
      edits.push([key, quoted(key.text)]);
    }
    seen.add(key.text);
    edits.push([value, argument(printExpression(value, scope))]);
  }
  return js(rewriteAll(node, edits), Level.Primary, node.type);
}
