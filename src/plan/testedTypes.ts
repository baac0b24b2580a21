/** Finds the uses of a local variable that an `is` has just vouched for, so that a cast or an `as` has nothing to test. */
import type { ClassDefinition, Definition } from "../semantics/model.js";
import type { Binary, Expression, Node, Span } from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { addTo } from "../util/maps.js";
import { definitionOf, isFunction, roleOf } from "./syntaxQueries.js";
import { walk } from "./walk.js";

/** From an `is` to the end of the code that runs only if it held. */
interface Guard extends Span {
  readonly test: Binary;
  readonly guarded: Span;
}

interface Survey {
  readonly guards: Map<Definition, Guard[]>;
  readonly writes: Map<Definition, Span[]>;
  readonly closures: Span[];
}

const surveys = new WeakMap<Node, Survey>();

/** The `use is type` that must have held for `use` to be reached in the function `root`, if there is one. */
export function testBefore(use: Expression, type: ClassDefinition, root: Node): Binary | undefined {
  const variable = localOf(use);
  if (variable?.kind !== "variable" || !variable.nodes[0] || !isWithin(variable.nodes[0], root)) return undefined;
  let survey = surveys.get(root);
  if (!survey) surveys.set(root, (survey = surveyOf(root)));
  const guard = survey.guards
    .get(variable)
    ?.find(({ test, guarded }) => definitionOf(test.right) === type && isWithin(use, guarded));
  if (!guard) return undefined;
  const spans = [guard, ...survey.closures];
  const mayChange = survey.writes.get(variable)?.some((write) => spans.some((each) => isWithin(write, each)));
  return mayChange ? undefined : guard.test;
}

function localOf(expression: Expression): Definition | undefined {
  const node = withoutParentheses(expression);
  return node.kind === "Identifier" && !node.dynamicScopes && node.definition?.home === "local"
    ? node.definition
    : undefined;
}

function isWithin(inner: Span, outer: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function surveyOf(root: Node): Survey {
  const survey: Survey = { guards: new Map(), writes: new Map(), closures: [] };
  const guard = (condition: Expression, guarded: Span, isWhole: boolean): void =>
    walk(condition, (test) => {
      if (test.kind !== "Binary") return false;
      const variable = test.operator === "is" ? localOf(test.left) : undefined;
      if (variable) addTo(survey.guards, variable, { test, guarded, start: test.start, end: guarded.end });
      return isWhole && test.operator === "&&";
    });
  walk(root, (node, parent) => {
    if (node.kind === "If" || node.kind === "Conditional") guard(node.test, node.whenTrue, true);
    else if (node.kind === "Binary" && node.operator === "&&") guard(node.left, node.right, false);
    else if (node.kind === "Variable") addTo(survey.writes, node.definition, node);
    else if (node.kind === "Identifier" && node.definition && roleOf(node, parent) === "write")
      addTo(survey.writes, node.definition, node);
    else if (isFunction(node) && node !== root) survey.closures.push(node);
  });
  return survey;
}
