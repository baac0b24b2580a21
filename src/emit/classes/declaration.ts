/** Prints what a class tells the runtime about itself, in the shape of runtime-shim/as3/classes/declaration.ts. */
import { isBindable } from "../../plan/bindable.js";
import type { ClassDescription } from "../../plan/Declarations.js";
import type { ClassDefinition, Definition, MemberDefinition, Signature } from "../../semantics/model.js";
import { findHalf, qualifiedName, readType, writeType } from "../../semantics/types.js";
import type { Scope } from "../Scope.js";
import { quoted } from "../text/Code.js";
import { indentStep } from "../text/layout.js";

type Entries = [key: string, value: string | false | undefined][];

function propertyKey(key: string): string {
  return key === "__proto__" ? `[${quoted(key)}]` : key;
}

function pairsOf(entries: Entries): string[] {
  return entries.filter((entry) => entry[1]).map((entry) => `${propertyKey(entry[0])}: ${entry[1]}`);
}

function inline(entries: Entries): string {
  return `{ ${pairsOf(entries).join(", ")} }`;
}

function stacked(entries: Entries, separator: string): string {
  const pairs = pairsOf(entries);
  const flatLength = pairs.reduce((sum, pair) => sum + pair.length + 2, 2);
  if (separator === " " || (flatLength < 60 && !pairs.some((pair) => pair.includes("\n")))) return inline(entries);
  const inner = separator + indentStep(separator);
  return `{${inner}${pairs.join("," + inner)},${separator}}`;
}

function parameterTypes({ parameters, required, hasRest }: Signature): string[] {
  const types = parameters.map((type, index) => qualifiedName(type) + (index < required ? "" : "="));
  return hasRest ? [...types, "..."] : types;
}

function parameterList(signature: Signature): string {
  return `[${parameterTypes(signature).map(quoted).join(", ")}]`;
}

function metadataList(definitions: readonly (Definition | undefined)[], { module }: Scope): string | false {
  if (!definitions.some((each) => each?.metadata.length) || !module.plan.declarations.keepsMetadata) return false;
  const tags = [...new Set(definitions.flatMap((each) => each?.metadata ?? []))];
  const pairs = (tag: (typeof tags)[number]): string => JSON.stringify(tag.args.map(({ key, value }) => [key, value]));
  return `[${tags
    .map((tag) =>
      inline([
        ["name", quoted(tag.name)],
        ["args", tag.args.length > 0 && pairs(tag)],
      ]),
    )
    .join(", ")}]`;
}

function kindOf(member: MemberDefinition): string {
  if (member.kind === "variable") return member.isConst ? "const" : isBindable(member) ? "accessor" : "var";
  if (member.kind !== "accessor") return "method";
  return !findHalf(member, "setter") ? "get" : findHalf(member, "getter") ? "accessor" : "set";
}

function describeMember(member: MemberDefinition, key: string, scope: Scope): string {
  const kind = kindOf(member);
  const valueType =
    member.kind === "variable" || member.kind === "accessor"
      ? (kind === "get" ? readType : writeType)(member)
      : undefined;
  const type = qualifiedName(
    valueType ?? (member.kind === "function" ? member.signature.result : scope.module.types.Namespace),
  );
  const metadata = metadataList(
    member.kind === "accessor" ? [findHalf(member, "getter"), findHalf(member, "setter")] : [member],
    scope,
  );
  if (key === member.name && !member.namespace && !metadata) {
    const signature = member.kind === "function" ? `(${parameterTypes(member.signature).join(", ")})` : "";
    return quoted(
      [member.access !== "public" && member.access, kind !== "var" && kind + signature, type].filter(Boolean).join(" "),
    );
  }
  const entries: Entries = [
    // TypeScript types a key such as `toString` by Object, not by the table.
    ["kind", quoted(kind) + (key in Object.prototype ? scope.module.typeScript(" as const") : "")],
    ["type", quoted(type)],
    ["name", key !== member.name && quoted(member.name)],
    ["access", member.access !== "public" && member.access !== "custom" && quoted(member.access)],
    ["uri", member.namespace && quoted(member.namespace.uri)],
    ["parameters", member.kind === "function" && parameterList(member.signature)],
    ["metadata", metadata],
  ];
  return inline(entries);
}

/** The last argument of `declareClass` or `defineInterface`; "" when there is nothing to say. */
export function printDeclaration(
  owner: ClassDefinition,
  description: ClassDescription,
  separator: string,
  scope: Scope,
): string {
  const { module } = scope;
  const inner = separator === " " ? " " : separator + indentStep(separator);
  const table = (members: readonly MemberDefinition[]): string | false => {
    // Where a public half and a private one share a key, untyped code sees the public.
    const byKey = new Map(
      members
        .toSorted((a, b) => Number(a.access === "public") - Number(b.access === "public"))
        .map((each) => [module.plan.keys.of(each), each]),
    );
    return (
      byKey.size > 0 &&
      stacked(
        [...byKey].map(([key, member]) => [key, describeMember(member, key, scope)]),
        inner,
      )
    );
  };
  const keyList = (members: readonly MemberDefinition[], home: string): string | false => {
    const keys = members.filter((each) => each.home === home).map((each) => each.name);
    return keys.length > 0 && quoted(keys.join(" "));
  };
  const interfaces = owner.isInterface ? [] : owner.interfaces.filter((each) => !each.missing);
  const { isComplete } = description;
  const initName = module.plan.constructors.initNameOf(owner);
  const entries: Entries = [
    ["dynamic", owner.isDynamic && "true"],
    ["final", isComplete && owner.isFinal && "true"],
    ["interfaces", interfaces.length > 0 && `[${interfaces.map((each) => module.nameAtLoad(each)).join(", ")}]`],
    [
      "parameters",
      isComplete && !owner.isInterface && (owner.construct ? parameterList(owner.construct.signature) : "[]"),
    ],
    ["hidden", initName !== undefined && isComplete && `[${quoted(initName)}]`],
    ["members", table(description.members)],
    ["statics", table(description.statics)],
    ["privateMembers", keyList(description.privateMembers, "instance")],
    ["privateStatics", keyList(description.privateMembers, "static")],
    ["metadata", metadataList([owner], scope)],
  ];
  return entries.some(([, value]) => value) ? stacked(entries, separator) : "";
}
