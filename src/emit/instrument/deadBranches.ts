/** Finds the branches that the defines rule out. A test that is constant for any other reason stays as written. */
import { contains } from "../../plan/walk.js";
import type { Expression, If, Spliced, Statement } from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";

/** The truth of a test that a define settles without running any code. */
export function settledTruth(test: Expression): boolean | undefined {
  let node = withoutParentheses(test);
  // In `CONFIG::debug && isSlow()`, only the leftmost operand is sure to be tested first.
  const operator = node.kind === "Binary" && (node.operator === "&&" || node.operator === "||") && node.operator;
  while (!node.constant && node.kind === "Binary" && node.operator === operator) node = withoutParentheses(node.left);
  if (!node.constant || !contains(node, ({ kind }) => kind === "ConfigConstant")) return undefined;
  const truth = Boolean(node.constant.value);
  return node === withoutParentheses(test) || truth === (operator === "||") ? truth : undefined;
}

/** The statement, or what is left of it once its settled `if`s have given way to their live branches. */
export function liveBranch(statement: Statement | undefined): Statement | undefined {
  while (statement?.kind === "If") {
    const { test, whenTrue, whenFalse }: If = statement;
    const truth = settledTruth(test);
    if (truth === undefined) break;
    statement = truth ? whenTrue : whenFalse;
  }
  return statement;
}

/** The inside of a settled `if`'s live block, where it declares nothing and so needs no braces. */
export function unwrapped(statement: Statement): Spliced | undefined {
  const live = liveBranch(statement);
  if (live === statement || live?.kind !== "Block") return undefined;
  const { start, end, statements } = live;
  if (statements.some((each) => "modifiers" in each || each.kind === "Spliced")) return undefined;
  return { kind: "Spliced", start, end, content: { start: start + 1, end: end - 1 }, statements };
}

/** As `CONFIG::debug && report();` is in a release. */
export function isDeadEffect(expression: Expression): boolean {
  if (expression.kind !== "Binary" || (expression.operator !== "&&" && expression.operator !== "||")) return false;
  return settledTruth(expression) !== undefined;
}
