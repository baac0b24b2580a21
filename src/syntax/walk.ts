import type { Call, Expression, Node, Statement } from "./tree.js";

type Visitor = (child: Node, parent: Node) => void;

/** Calls `visit` on each child, in source order. Types and metadata are left out. */
export function forEachChild(node: Node, visit: Visitor): void {
  // The cases are tried in turn, so the commonest kinds come first.
  switch (node.kind) {
    case "Identifier":
    case "NumberLiteral":
    case "StringLiteral":
    case "KeywordLiteral":
      return;
    case "Member":
      return visit(node.object, node);
    case "Call":
    case "New":
      visit(node.callee, node);
      return visitAll(node.args, node, visit);
    case "Binary":
      visit(node.left, node);
      return visit(node.right, node);
    case "Assignment":
      visit(node.target, node);
      return visit(node.value, node);
    case "Index":
      visit(node.object, node);
      return visit(node.index, node);
    case "ExpressionStatement":
    case "Parenthesized":
    case "XmlHole":
      return visit(node.expression, node);
    case "File":
    case "Block":
    case "Spliced":
      return visitAll(node.statements, node, visit);
    case "VariableDeclaration":
      return visitAll(node.variables, node, visit);
    case "Variable":
      return node.initializer && visit(node.initializer, node);
    case "Unary":
    case "Update":
      return visit(node.operand, node);
    case "If":
    case "Conditional":
      visit(node.test, node);
      visit(node.whenTrue, node);
      return node.whenFalse && visit(node.whenFalse, node);
    case "Return":
    case "Throw":
    case "NamespaceDeclaration":
    case "DefaultXmlNamespace":
      return node.value && visit(node.value, node);
    case "FunctionDeclaration":
    case "FunctionExpression":
      visitAll(node.parameters, node, visit);
      return node.body && visit(node.body, node);
    case "Package":
    case "ClassDeclaration":
    case "Labeled":
      return visit(node.body, node);
    case "ArrayLiteral":
      return visitAll(node.elements, node, visit);
    case "ObjectLiteral":
      return visitAll(node.fields, node, visit);
    case "ObjectField":
      return visitAll([node.computedKey, node.value], node, visit);
    case "VectorLiteral":
      return visit(node.items, node);
    case "XmlLiteral":
      return visitAll(node.holes, node, visit);
    case "Selector":
      return visitAll([node.object, node.qualifier === "*" ? undefined : node.qualifier, node.key], node, visit);
    case "Filter":
      return visitAll([node.object, node.test], node, visit);
    case "TypeApplication":
      return visit(node.base, node);
    case "Sequence":
      return visitAll(node.expressions, node, visit);
    case "UseNamespace":
      return visitAll(node.namespaces, node, visit);
    case "While":
      return visitAll([node.test, node.body], node, visit);
    case "DoWhile":
      return visitAll([node.body, node.test], node, visit);
    case "For":
      return visitAll([node.init, node.test, node.update, node.body], node, visit);
    case "ForIn":
      return visitAll([node.target, node.collection, node.body], node, visit);
    case "Switch":
      visit(node.subject, node);
      return visitAll(node.cases, node, visit);
    case "SwitchCase":
      if (node.test) visit(node.test, node);
      return visitAll(node.statements, node, visit);
    case "Try":
      return visitAll([node.block, ...node.catches, node.finalizer], node, visit);
    case "Catch":
      return visitAll([node.variable, node.body], node, visit);
    case "With":
      return visitAll([node.object, node.body], node, visit);
  }
}

function visitAll(nodes: readonly (Node | undefined)[], parent: Node, visit: Visitor): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node) visit(node, parent);
  }
}

/** The list, with the statements of each include and `CONFIG::` block in its place. */
export function flatten(statements: readonly Statement[]): readonly Statement[] {
  if (!statements.some((statement) => statement.kind === "Spliced")) return statements;
  return statements.flatMap((statement) => (statement.kind === "Spliced" ? flatten(statement.statements) : statement));
}

/** A file's statements, with those of its package block in the block's place. */
export function topLevelOf(statements: readonly Statement[]): Statement[] {
  return flatten(statements).flatMap((each) => (each.kind === "Package" ? topLevelOf(each.body.statements) : each));
}

export function withoutParentheses(expression: Expression): Expression {
  while (expression.kind === "Parenthesized") expression = expression.expression;
  return expression;
}

export function superCallOf(statement: Statement): Call | undefined {
  if (statement.kind !== "ExpressionStatement") return undefined;
  const call = statement.expression;
  return call.kind === "Call" && call.callee.kind === "Super" ? call : undefined;
}
