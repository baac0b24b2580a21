/** Whether control can run off the end of a statement. Where that is hard to tell, it can. */
import type * as tree from "../syntax/tree.js";
import { flatten, forEachChild } from "../syntax/walk.js";

export function completes(statement: tree.Statement): boolean {
  let node: tree.Statement | undefined = statement;
  for (; node?.kind === "If"; node = node.whenFalse) if (completes(node.whenTrue)) return true;
  switch (node?.kind) {
    case "Return":
    case "Throw":
    case "Jump":
      return false;
    case "Block":
    case "Spliced":
      return node.statements.every(completes);
    case "With":
      return completes(node.body);
    case "Try":
      if (node.finalizer && !completes(node.finalizer)) return false;
      return completes(node.block) || node.catches.some((clause) => completes(clause.body));
    case "While":
    case "For":
      return (node.test !== undefined && node.test.constant?.value !== true) || hasBreak(node.body);
    case "Switch":
      if (node.cases.every((each) => each.test) || hasBreak(node)) return true;
      return node.cases.at(-1)!.statements.every(completes);
    default:
      return true;
  }
}

/** Any `break` counts, whichever statement it leaves. */
function hasBreak(statement: tree.Statement): boolean {
  const pending: tree.Node[] = [statement];
  for (const node of pending) {
    if (node.kind === "Jump" && node.keyword === "break") return true;
    if (!("type" in node)) forEachChild(node, (child) => pending.push(child));
  }
  return false;
}

/** The statement that ends the list, looking into plain blocks and past declarations of functions. */
export function lastStatement(statements: readonly tree.Statement[]): tree.Statement | undefined {
  const last = flatten(statements).findLast(({ kind }) => !["Empty", "Omitted", "FunctionDeclaration"].includes(kind));
  return last?.kind === "Block" ? lastStatement(last.statements) : last;
}
