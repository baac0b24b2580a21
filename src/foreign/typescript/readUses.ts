import ts from "typescript";
import type { PropertyUse, ScriptUses } from "../../semantics/Script.js";

/** The runtime's helpers whose second argument is a property's key. */
const PROPERTY_HELPERS = new Map<string, PropertyUse["role"]>([
  ["getProperty", "read"],
  ["hasOwn", "read"],
  ["bound", "read"],
  ["setProperty", "write"],
  ["property", "write"],
  ["callProperty", "call"],
]);

/** Finds the calls and the untyped accesses that may end in AS3. Those of the file's `privateKeys` can't. */
export function readUses(file: ts.SourceFile, privateKeys: ReadonlySet<string>): ScriptUses {
  const properties: PropertyUse[] = [];
  const values = new Set<string>();
  let catches = false;
  const visit = (node: ts.Node, isGuarded: boolean): void => {
    if (ts.isImportDeclaration(node)) return;
    if (ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node.parent)) {
      if (!ts.isNewExpression(node.parent) || node.parent.expression !== node) values.add(node.text);
    }
    const use = ts.isCallExpression(node) ? useOf(node) : undefined;
    if (use && !privateKeys.has(use.name ?? "")) properties.push({ ...use, isGuarded });
    const guarded = ts.isTryStatement(node) && node.catchClause ? node.tryBlock : undefined;
    catches ||= guarded !== undefined;
    ts.forEachChild(node, (child) => visit(child, isGuarded || child === guarded));
  };
  visit(file, false);
  return { properties, catches, values };
}

function useOf({ expression, arguments: args }: ts.CallExpression): Omit<PropertyUse, "isGuarded"> | undefined {
  if (ts.isPropertyAccessExpression(expression)) {
    return { name: expression.name.text, role: "call", argumentCount: args.length };
  }
  const role = ts.isIdentifier(expression) ? PROPERTY_HELPERS.get(expression.text) : undefined;
  if (!role || args.length < 2) return undefined;
  return { name: keyOf(args[1], expression.getText() === "bound"), role, argumentCount: args.length - 2 };
}

function keyOf(node: ts.Expression, isMethod: boolean): string | undefined {
  if (isMethod) return ts.isPropertyAccessExpression(node) ? node.name.text : undefined;
  if (ts.isCallExpression(node) && node.expression.getText() === "multiname") return keyOf(node.arguments[0], false);
  return ts.isStringLiteralLike(node) ? node.text : undefined;
}
