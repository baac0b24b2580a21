/** Finds the uses of a local variable that an `is` has just vouched for, so that a cast or an `as` has nothing to test. */
import type { ClassDefinition, Definition } from "../semantics/model.js";
import { byStart, countBefore, isWithin, Regions } from "../syntax/spans.js";
import type { Binary, Expression, Node, Span } from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { addTo } from "../util/maps.js";
import { memoized } from "./memoized.js";
import { definitionOf, isFunction, roleOf } from "./syntaxQueries.js";
import { walk } from "./walk.js";

/** The code that runs only if the `is` held. */
interface Guard extends Span {
  readonly test: Binary;
}

type TestFinder = (use: Span, type: ClassDefinition) => Binary | undefined;

const findersByRoot = new WeakMap<Node, (variable: Definition) => TestFinder>();

/** The `use is type` that must have held for `use` to be reached in the function `root`, if there is one. */
export function testBefore(use: Expression, type: ClassDefinition, root: Node): Binary | undefined {
  const variable = localOf(use);
  if (variable?.kind !== "variable" || !variable.nodes[0] || !isWithin(variable.nodes[0], root)) return undefined;
  let finderOf = findersByRoot.get(root);
  if (!finderOf) findersByRoot.set(root, (finderOf = survey(root)));
  return finderOf(variable)(use, type);
}

function localOf(expression: Expression): Definition | undefined {
  const node = withoutParentheses(expression);
  return node.kind === "Identifier" && !node.dynamicScopes && node.definition?.home === "local"
    ? node.definition
    : undefined;
}

function survey(root: Node): (variable: Definition) => TestFinder {
  const guards = new Map<Definition, Guard[]>();
  const writes = new Map<Definition, Span[]>();
  const functions: Span[] = [];
  const guard = (condition: Expression, { start, end }: Span, isWhole: boolean): void =>
    walk(condition, (test) => {
      if (test.kind !== "Binary") return false;
      const variable = test.operator === "is" ? localOf(test.left) : undefined;
      if (variable) addTo(guards, variable, { test, start, end });
      return isWhole && test.operator === "&&";
    });
  walk(root, (node, parent) => {
    if (node.kind === "If" || node.kind === "Conditional") guard(node.test, node.whenTrue, true);
    else if (node.kind === "Binary" && node.operator === "&&") guard(node.left, node.right, false);
    else if (node.kind === "Variable") addTo(writes, node.definition, node);
    else if (node.kind === "Identifier" && node.definition && roleOf(node, parent) === "write")
      addTo(writes, node.definition, node);
    else if (isFunction(node) && node !== root) functions.push(node);
  });
  const closures = new Regions(functions);
  return memoized((variable: Definition) => {
    const changes = (writes.get(variable) ?? []).sort(byStart);
    return finderAmong(changes.some((write) => closures.around(write)) ? [] : (guards.get(variable) ?? []), changes);
  });
}

/** A test counts only if the variable isn't written between it and the end of what it guards. */
function finderAmong(guards: readonly Guard[], writes: readonly Span[]): TestFinder {
  const byType = new Map<Definition | undefined, Guard[]>();
  for (const each of guards) addTo(byType, definitionOf(each.test.right), each);
  const regionsOf = memoized((type: ClassDefinition) => new Regions(byType.get(type) ?? []));
  return (use, type) => {
    const found = regionsOf(type).around(use);
    return found && countBefore(writes, found.test.start) === countBefore(writes, found.end) ? found.test : undefined;
  };
}
