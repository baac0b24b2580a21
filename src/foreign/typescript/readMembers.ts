import ts from "typescript";
import type { ApiMember } from "../../semantics/apiTable.js";
import { readLiteral, readSignature, readSlotType, readType, type Context } from "./readTypes.js";

export function has(node: ts.Declaration, flag: ts.ModifierFlags): true | undefined {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0 || undefined;
}

/** Keeps the first member of each name and kind. */
export function distinct<Member extends ApiMember>(
  members: readonly Member[],
  nameOf = ({ name }: Member): string => name,
): Member[] {
  const kept = new Map<string, Member>();
  for (const member of members) {
    const key = `${member.static} ${member.namespace} ${nameOf(member)} ${member.kind === "set"}`;
    if (!kept.has(key)) kept.set(key, member);
  }
  return [...kept.values()];
}

/** What a method, accessor, field, function or variable is, apart from its name and place. */
export function readValue(node: ts.Node, context: Context): Omit<ApiMember, "name"> | undefined {
  if (ts.isGetAccessor(node)) return { kind: "get", type: readType(node.type, context) };
  if (ts.isSetAccessor(node)) return { kind: "set", type: readType(node.parameters[0].type, context) };
  if (ts.isFunctionLike(node)) {
    return { kind: "function", type: readType(node.type, context), ...readSignature(node, context) };
  }
  if (!ts.isPropertyDeclaration(node) && !ts.isPropertySignature(node) && !ts.isVariableDeclaration(node)) {
    return undefined;
  }
  const isConst = ts.isVariableDeclaration(node) || has(node, ts.ModifierFlags.Readonly);
  const isShared = ts.isVariableDeclaration(node) || has(node, ts.ModifierFlags.Static);
  const value = isConst && isShared && "initializer" in node ? readLiteral(node.initializer) : undefined;
  return { kind: isConst ? "const" : "var", type: readSlotType(node, context), value };
}

/** An AS3 interface has accessors where a TypeScript one has properties. */
export function asAccessors(member: ApiMember): ApiMember[] {
  if (member.kind === "const") return [{ ...member, kind: "get" }];
  return member.kind === "var" ? (["get", "set"] as const).map((kind) => ({ ...member, kind })) : [member];
}
