/**
 * After `this.mode == "a"`, TypeScript takes the field to be "a" until it is assigned, whatever is called meanwhile,
 * and refuses a comparison with "b". This finds the comparisons that it could refuse.
 */
import { completes } from "../semantics/flow.js";
import type { Definition } from "../semantics/model.js";
import { Regions } from "../syntax/spans.js";
import type { Expression, Node, Span } from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { addTo } from "../util/maps.js";
import { memoized } from "./memoized.js";
import { definitionOf } from "./syntaxQueries.js";
import { walk } from "./walk.js";

const narrowedByFunction = new WeakMap<Node, Set<Expression>>();

export function isLiteral(node: Expression): boolean {
  return (
    node.kind === "StringLiteral" || node.kind === "NumberLiteral" || (node.kind === "Unary" && isLiteral(node.operand))
  );
}

/** Whether `subject`, which is compared with a literal, may already be narrowed to another. */
export function isNarrowed(subject: Expression, body: Node): boolean {
  let narrowed = narrowedByFunction.get(body);
  if (!narrowed) narrowedByFunction.set(body, (narrowed = findNarrowed(body)));
  return narrowed.has(subject);
}

function findNarrowed(body: Node): Set<Expression> {
  const subjects: Expression[] = [];
  const regions = new Map<Definition, Span[]>();
  const narrow = (subject: Expression, start: number, end: number): void => {
    const variable = definitionOf(subject);
    if (variable) addTo(regions, variable, { start, end });
  };
  const narrowBy = (test: Expression, operator: string, region: Span | undefined): void => {
    if (region) for (const subject of equalityTests(test, operator)) narrow(subject, region.start, region.end);
  };
  walk(body, (node, parent) => {
    const rest = { start: node.end, end: parent?.end ?? node.end };
    if (node.kind === "Binary") {
      if (/^[=!]=/.test(node.operator) && isLiteral(node.right)) subjects.push(node.left);
      const last = withoutParentheses(node.left);
      const nearest = last.kind === "Binary" && last.operator === node.operator ? last.right : last;
      const following = {
        start: node.right.start,
        end: parent?.kind === "Binary" && parent.operator === node.operator ? parent.end : node.end,
      };
      if (node.operator === "&&" || node.operator === "||")
        narrowBy(nearest, node.operator === "&&" ? "==" : "!=", following);
    } else if (node.kind === "If" || node.kind === "Conditional") {
      narrowBy(node.test, "==", node.whenTrue);
      narrowBy(node.test, "!=", node.whenFalse);
      if (node.kind === "If" && !completes(node.whenTrue)) narrowBy(node.test, "!=", rest);
      if (node.kind === "If" && node.whenFalse && !completes(node.whenFalse)) narrowBy(node.test, "==", rest);
    } else if (node.kind === "While" || node.kind === "DoWhile") {
      narrowBy(node.test, "==", node.body);
      narrowBy(node.test, "!=", rest);
    } else if (node.kind === "Switch") {
      subjects.push(node.subject);
      for (const each of node.cases) if (each.test && isLiteral(each.test)) narrow(node.subject, each.start, node.end);
    }
  });
  const regionsOf = memoized((variable: Definition) => new Regions(regions.get(variable) ?? []));
  return new Set(subjects.filter((subject) => regionsOf(definitionOf(subject)!).around(subject)));
}

/** What the test compares with a literal, by that operator or its strict form. */
function equalityTests(test: Expression, operator: string): Expression[] {
  const subjects: Expression[] = [];
  walk(test, (node) => {
    if (node.kind !== "Binary") return false;
    if (node.operator.startsWith(operator) && isLiteral(node.right)) subjects.push(node.left);
    return node.operator === "&&" || node.operator === "||";
  });
  return subjects;
}
