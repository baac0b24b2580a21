/** Checks a class's members against those of its bases and interfaces. */
import * as messages from "../../diagnostics/messages/semantics.js";
import type * as tree from "../../syntax/tree.js";
import { isLaterMember } from "../api/laterMembers.js";
import type { ClassDefinition, FunctionDefinition, MemberDefinition, Type } from "../model.js";
import type { Scope } from "../Scope.js";
import {
  ANY,
  findHalf,
  findInstanceMember,
  findOverridden,
  qualifiedName,
  readType,
  supertypesOf,
  typeName,
  writeType,
} from "../types.js";
import { didYouMean, instanceNames } from "./hints.js";

type Half = "getter" | "setter" | undefined;

const KINDS = { variable: "a variable", function: "a method", accessor: "an accessor", namespace: "a namespace" };

export function checkInheritance(type: ClassDefinition, scope: Scope): void {
  // A base that wasn't found has been reported, and may have had any member.
  const hasUnknownBase = [...supertypesOf(type)].some(
    (each) => (each.base?.missing ?? false) || (each.node?.base !== undefined && each.node.base.type !== each.base),
  );
  for (const members of type.instanceMembers.values()) {
    for (const member of members) checkMember(member, hasUnknownBase, scope);
  }
  if (hasUnknownBase) return;
  for (const implemented of new Set(type.interfaces.flatMap((each) => [...supertypesOf(each)]))) {
    for (const [wanted] of implemented.instanceMembers.values()) checkImplementation(type, wanted, scope);
  }
}

/** A method, or the halves of an accessor. */
function functionsOf(member: MemberDefinition): [FunctionDefinition, Half][] {
  if (member.kind === "function") return [[member, undefined]];
  if (member.kind !== "accessor") return [];
  const halves: [FunctionDefinition, Half][] = [];
  if (member.getter) halves.push([member.getter, "getter"]);
  if (member.setter) halves.push([member.setter, "setter"]);
  return halves;
}

function hasModifier({ node }: FunctionDefinition, modifier: tree.ModifierKeyword): boolean {
  return node?.kind === "FunctionDeclaration" && node.modifiers.includes(modifier);
}

function nameOf(member: MemberDefinition): tree.Span {
  if (member.kind === "accessor") return nameOf((member.getter ?? member.setter)!);
  return member.kind === "variable" ? member.nodes[0].name : member.node!.name!;
}

function checkMember(member: MemberDefinition, hasUnknownBase: boolean, scope: Scope): void {
  const { unit } = scope;
  const inherited = findOverridden(member);
  const isReplaceable = inherited && (inherited.missing || isLaterMember(inherited));
  if (isReplaceable && !functionsOf(member).some(([method]) => hasModifier(method, "override"))) return;
  if (inherited?.missing) return unit.use(inherited, nameOf(member));
  // Flash has an accessor where JavaScript's Array has a plain `length`.
  if (inherited?.runtime && inherited.kind === "variable" && member.kind === "accessor") return;
  if (inherited && clashes(member, inherited, scope)) {
    const conflict = messages.conflictsWithInherited(member.name, inherited.owner!.name, KINDS[inherited.kind]);
    return unit.report(conflict, nameOf(member));
  }
  for (const [method, half] of functionsOf(member)) checkOverride(method, half, hasUnknownBase, scope);
  if (scope.strict && member.kind === "accessor" && member.getter && member.setter) {
    const [read, written] = [readType(member), writeType(member)];
    if (read === written || read === ANY || written === ANY) return;
    unit.report(messages.accessorTypesDiffer(member.name, typeName(read), typeName(written)), nameOf(member.setter));
  }
}

/** Outside the strict dialect, a variable may hide an inherited one. */
function clashes(member: MemberDefinition, inherited: MemberDefinition, scope: Scope): boolean {
  // The virtual machine lets a variable hide an accessor of a Flash class, and decompiled code has such variables.
  if (!scope.strict && member.kind === "variable" && inherited.kind === "accessor" && inherited.runtime) return false;
  if (member.kind !== inherited.kind) return !isBuiltInMethod(inherited);
  return member.kind === "variable" && scope.strict;
}

/** The built-ins' methods are in the AS3 namespace or on a prototype, so a public namesake doesn't clash with them. */
function isBuiltInMethod(member: MemberDefinition): boolean {
  return member.kind === "function" && member.runtime !== undefined && member.packageName === "";
}

function checkOverride(method: FunctionDefinition, half: Half, hasUnknownBase: boolean, scope: Scope): void {
  const { unit, types } = scope;
  const { name, overrides } = method;
  const node = method.node as tree.FunctionDeclaration;
  const isMarked = hasModifier(method, "override");
  if (!overrides) {
    if (!isMarked || hasUnknownBase || types.Object.instanceMembers.has(name)) return;
    return unit.report(messages.nothingToOverride(name, overrideHint(method, half)), node.name);
  }
  if (isBuiltInMethod(overrides)) return;
  const base = overrides.owner!.name;
  if (!isMarked) {
    unit.report(messages.missingOverride(name, base), node.name);
  } else if (hasModifier(overrides, "final")) {
    unit.report(messages.overridesFinal(name, base), node.name);
  } else if (!matches(method, overrides, half, scope)) {
    unit.report(messages.incompatibleOverride(name, base, describe(overrides, half)), node.name);
  }
}

function overrideHint({ name, owner, access }: FunctionDefinition, half: Half): string | undefined {
  const base = owner!.base!;
  const namesake = [...supertypesOf(base)].flatMap((each) => each.instanceMembers.get(name) ?? [])[0];
  if (!namesake) return didYouMean(name, instanceNames(base));
  if (namesake.access === access && half) return `${namesake.owner!.name} has no ${half} for it.`;
  return `The one in ${namesake.owner!.name} is ${namesake.namespace?.name ?? namesake.access}.`;
}

function checkImplementation(type: ClassDefinition, wanted: MemberDefinition, scope: Scope): void {
  const found = findInstanceMember(type, wanted.name);
  if (found?.missing) return;
  const implemented = wanted.owner!.name;
  for (const [method, half] of functionsOf(wanted)) {
    const candidate = half ? found?.kind === "accessor" && findHalf(found, half) : found?.kind === "function" && found;
    const span = candidate && candidate.owner === type ? nameOf(candidate) : type.node!.name;

    if (!candidate) {
      // The runtime may keep as a field what Flash has as an accessor.
      if (found?.kind === "variable" && isReadFromTypeScript(found)) continue;
      scope.unit.report(messages.missingInterfaceMember(type.name, implemented, describe(method, half)), span);
    } else if (!matches(candidate, method, half, scope)) {
      scope.unit.report(messages.incompatibleImplementation(method.name, implemented, describe(method, half)), span);
    }
  }
}

function isReadFromTypeScript({ runtime, unit }: MemberDefinition): boolean {
  return runtime !== undefined || unit?.foreign?.script !== undefined;
}

function matches(first: FunctionDefinition, second: FunctionDefinition, half: Half, scope: Scope): boolean {
  if (!scope.strict) return true;
  const [own, other] = [first.signature, second.signature];
  // A type that AS3 has no name for is read as `*`.
  const isLoose = isReadFromTypeScript(first) || isReadFromTypeScript(second);
  const isSame = (one: Type, another: Type): boolean =>
    one === another || qualifiedName(one) === qualifiedName(another) || (isLoose && (one === ANY || another === ANY));
  return (
    own.parameters.length === other.parameters.length &&
    own.required === other.required &&
    own.hasRest === other.hasRest &&
    own.parameters.every((parameter, index) => isSame(parameter, other.parameters[index])) &&
    (half === "setter" || isSame(own.result, other.result))
  );
}

function describe({ name, signature }: FunctionDefinition, half: Half): string {
  const parameters = signature.parameters.map(
    (type, index) => typeName(type) + (index < signature.required ? "" : " = ..."),
  );
  if (signature.hasRest) parameters.push("...rest");
  const keyword = half ? `${half.slice(0, 3)} ` : "";
  return `function ${keyword}${name}(${parameters.join(", ")}):${typeName(signature.result)}`;
}
