/** Questions about a piece of the annotated tree that need nothing but that piece. */
import type { Definition } from "../semantics/model.js";
import type { Expression, FunctionNode, Node, Statement } from "../syntax/tree.js";
import { flatten, withoutParentheses } from "../syntax/walk.js";
import { contains } from "./walk.js";

export const LOOPS: ReadonlySet<string> = new Set(["For", "ForIn", "While", "DoWhile"]);

export type Role = "read" | "write" | "call" | "delete";

export function roleOf(node: Node, parent: Node | undefined): Role {
  switch (parent?.kind) {
    case "Call":
      return withoutParentheses(parent.callee) === node ? "call" : "read";
    case "Assignment":
      return withoutParentheses(parent.target) === node ? "write" : "read";
    case "ForIn":
      return parent.target === node ? "write" : "read";
    case "Update":
      return "write";
    case "Unary":
      return parent.operator === "delete" ? "delete" : "read";
    default:
      return "read";
  }
}

export function definitionOf(expression: Expression): Definition | undefined {
  const node = withoutParentheses(expression);
  const { kind } = node;
  const isName = kind === "Identifier" || kind === "Member" || kind === "Selector";
  return isName || kind === "TypeApplication" ? node.definition : undefined;
}

export function isFunction(node: Node): node is FunctionNode {
  return node.kind === "FunctionExpression" || node.kind === "FunctionDeclaration";
}

export function literalKey(expression: Expression): string | undefined {
  const value = expression.constant?.value;
  return typeof value === "string" ? value : undefined;
}

export function isNullTest(node: Node | undefined): boolean {
  if (node?.kind !== "Binary" || !/^[=!]=/.test(node.operator)) return false;
  return node.left.type.tag === "null" || node.right.type.tag === "null";
}

/** Whether the node names a member of the current instance, with or without `this.` or `super.`. */
export function isOwnMember(node: Node): boolean {
  if (node.kind === "Identifier") return node.definition?.home === "instance" && !node.withScope;
  if (node.kind !== "Member" && node.kind !== "Selector") return false;
  const { object } = node;
  return node.definition?.home === "instance" && (!object || object.kind === "This" || object.kind === "Super");
}

export function usesInstance(root: Node): boolean {
  return contains(root, (node) => node.kind === "This" || isOwnMember(node));
}

/** Whether evaluating it a second time gives the same value and does nothing more. */
export function isRepeatable(root: Expression): boolean {
  return root.kind === "Identifier" ? !mayDoMore(root) : !contains(root, mayDoMore);
}

function mayDoMore(node: Node): boolean {
  switch (node.kind) {
    case "Identifier":
    case "Member":
      return node.definition?.kind === "accessor" && node.definition.unit !== undefined;
    case "Call":
      return definitionOf(node.callee)?.kind !== "class";
    case "Unary":
      return node.operator === "delete";
    case "New":
    case "Update":
    case "Assignment":
    case "ArrayLiteral":
    case "ObjectLiteral":
    case "XmlLiteral":
      return true;
    default:
      return false;
  }
}

/** Whether a statement outside any function runs, as opposed to declaring something. */
export function isLooseStatement(statement: Statement): boolean {
  switch (statement.kind) {
    case "Package":
    case "Import":
    case "UseNamespace":
    case "Omitted":
    case "Empty":
    case "ClassDeclaration":
    case "FunctionDeclaration":
    case "VariableDeclaration":
    case "NamespaceDeclaration":
      return false;
    case "Block":
    case "Spliced":
      return statement.statements.some((inner) => inner.kind === "VariableDeclaration" || isLooseStatement(inner));
    default:
      return true;
  }
}

/** The statements of a file and of its package blocks. */
export function topLevelStatements(statements: readonly Statement[]): Statement[] {
  return flatten(statements).flatMap((each) => (each.kind === "Package" ? flatten(each.body.statements) : each));
}
