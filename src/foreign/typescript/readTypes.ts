/** Turns TypeScript's types, parameters and literals into the table's. */
import ts from "typescript";
import type { ApiMember, ApiSignature } from "../../semantics/apiTable.js";

export interface Context {
  /** What the table calls a type that the module declares or imports. Undefined for JavaScript's globals. */
  typeNamed(name: string): string | undefined;
  /** Whether AS3 can't see a member or a parameter of that name. */
  isHidden?(name: string): boolean;
}

const KEYWORDS = new Map([
  [ts.SyntaxKind.NumberKeyword, "Number"],
  [ts.SyntaxKind.StringKeyword, "String"],
  [ts.SyntaxKind.BooleanKeyword, "Boolean"],
  [ts.SyntaxKind.TypePredicate, "Boolean"],
  [ts.SyntaxKind.VoidKeyword, "void"],
  [ts.SyntaxKind.ObjectKeyword, "Object"],
  [ts.SyntaxKind.ArrayType, "Array"],
  [ts.SyntaxKind.FunctionType, "Function"],
]);

const JAVASCRIPT_TYPES = new Set(["Array", "Function", "RegExp", "Object"]);

export function readType(node: ts.TypeNode | undefined, context: Context): string {
  if (!node) return "*";
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node)) return readType(node.type, context);
  if (ts.isUnionTypeNode(node)) {
    const types = new Set(
      node.types.filter((each) => each.getText() !== "null").map((each) => readType(each, context)),
    );
    return types.size === 1 ? [...types][0] : "*";
  }
  if (!ts.isTypeReferenceNode(node)) return KEYWORDS.get(node.kind) ?? "*";

  const name = node.typeName.getText();
  if (name === "ASObject") return "Object";
  if (isElementType(name, node)) return "T";
  const dotted = context.typeNamed(name);
  if (!dotted) return JAVASCRIPT_TYPES.has(name) ? name : "*";
  return dotted === "Vector" ? `Vector.<${readType(node.typeArguments?.[0], context)}>` : dotted;
}

function isElementType(name: string, node: ts.Node): boolean {
  const owner = ts.findAncestor(node, (each) => ts.isClassLike(each) || ts.isInterfaceDeclaration(each));
  return owner?.name?.text === "Vector" && owner.typeParameters?.[0].name.text === name;
}

/** The stated type, or else that of a literal initialiser. */
export function readSlotType(node: { type?: ts.TypeNode; initializer?: ts.Expression }, context: Context): string {
  if (node.type) return readType(node.type, context);
  const value = readLiteral(node.initializer);
  return { string: "String", number: "Number", boolean: "Boolean" }[typeof value as string] ?? "*";
}

export function readLiteral(node: ts.Expression | undefined): ApiMember["value"] {
  if (!node) return undefined;
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (!ts.isPrefixUnaryExpression(node) || node.operator !== ts.SyntaxKind.MinusToken) return undefined;
  return ts.isNumericLiteral(node.operand) ? -Number(node.operand.text) : undefined;
}

export function readSignature(node: ts.SignatureDeclarationBase, context: Context): ApiSignature {
  const all = node.parameters.filter(({ name }) => name.getText() !== "this" && !context.isHidden?.(name.getText()));
  const fixed = all.filter((parameter) => !parameter.dotDotDotToken);
  const required = fixed.findLastIndex((parameter) => !parameter.questionToken && !parameter.initializer) + 1;
  return {
    parameters: fixed.length > 0 ? fixed.map((parameter) => readSlotType(parameter, context)) : undefined,
    required: required || undefined,
    rest: fixed.length < all.length || undefined,
  };
}
