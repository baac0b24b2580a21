import type { Call, Expression, Node, Statement } from "./tree.js";

/** Calls `visit` on each child, in source order. Types and metadata are left out. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  // The cases are tried in turn, so the commonest kinds come first.
  switch (node.kind) {
    case "Identifier":
    case "NumberLiteral":
    case "StringLiteral":
    case "KeywordLiteral":
      return;
    case "Member":
      return visit(node.object);
    case "Call":
    case "New":
      visit(node.callee);
      return visitAll(node.args, visit);
    case "Binary":
      visit(node.left);
      return visit(node.right);
    case "Assignment":
      visit(node.target);
      return visit(node.value);
    case "Index":
      visit(node.object);
      return visit(node.index);
    case "ExpressionStatement":
    case "Parenthesized":
    case "XmlHole":
      return visit(node.expression);
    case "File":
    case "Block":
    case "Spliced":
      return visitAll(node.statements, visit);
    case "VariableDeclaration":
      return visitAll(node.variables, visit);
    case "Variable":
      return node.initializer && visit(node.initializer);
    case "Unary":
    case "Update":
      return visit(node.operand);
    case "If":
    case "Conditional":
      visit(node.test);
      visit(node.whenTrue);
      return node.whenFalse && visit(node.whenFalse);
    case "Return":
    case "Throw":
    case "NamespaceDeclaration":
    case "DefaultXmlNamespace":
      return node.value && visit(node.value);
    case "FunctionDeclaration":
    case "FunctionExpression":
      visitAll(node.parameters, visit);
      return node.body && visit(node.body);
    case "Package":
    case "ClassDeclaration":
    case "Labeled":
      return visit(node.body);
    case "ArrayLiteral":
      return visitAll(node.elements, visit);
    case "ObjectLiteral":
      return visitAll(node.fields, visit);
    case "ObjectField":
      return visitAll([node.computedKey, node.value], visit);
    case "VectorLiteral":
      return visit(node.items);
    case "XmlLiteral":
      return visitAll(node.holes, visit);
    case "Selector":
      return visitAll([node.object, node.qualifier === "*" ? undefined : node.qualifier, node.key], visit);
    case "Filter":
      return visitAll([node.object, node.test], visit);
    case "TypeApplication":
      return visit(node.base);
    case "Sequence":
      return visitAll(node.expressions, visit);
    case "UseNamespace":
      return visitAll(node.namespaces, visit);
    case "While":
      return visitAll([node.test, node.body], visit);
    case "DoWhile":
      return visitAll([node.body, node.test], visit);
    case "For":
      return visitAll([node.init, node.test, node.update, node.body], visit);
    case "ForIn":
      return visitAll([node.target, node.collection, node.body], visit);
    case "Switch":
      visit(node.subject);
      return visitAll(node.cases, visit);
    case "SwitchCase":
      if (node.test) visit(node.test);
      return visitAll(node.statements, visit);
    case "Try":
      return visitAll([node.block, ...node.catches, node.finalizer], visit);
    case "Catch":
      return visitAll([node.variable, node.body], visit);
    case "With":
      return visitAll([node.object, node.body], visit);
  }
}

function visitAll(nodes: readonly (Node | undefined)[], visit: (child: Node) => void): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node) visit(node);
  }
}

/** The list, with the statements of each include and `CONFIG::` block in its place. */
export function flatten(statements: readonly Statement[]): readonly Statement[] {
  if (!statements.some((statement) => statement.kind === "Spliced")) return statements;
  return statements.flatMap((statement) => (statement.kind === "Spliced" ? flatten(statement.statements) : statement));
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
