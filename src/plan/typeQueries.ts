import type { ClassDefinition, ClassTag, Constant, Definition, MemberDefinition, Type } from "../semantics/model.js";
import { ANY, isNumeric, readType } from "../semantics/types.js";

export function isInteger(type: Type): boolean {
  return type.tag === "int" || type.tag === "uint";
}

export function isPrimitive(type: Type): boolean {
  return isNumeric(type) || type.tag === "String" || type.tag === "Boolean";
}

/** `*`, Object, and a class that we lack: the value may be anything. */
export function isUntyped(type: Type): boolean {
  return type.tag === "any" || type.tag === "Object" || (type.kind === "class" && type.missing);
}

/** Whether a value of type `from` goes into a primitive slot unchanged. */
export function fitsPrimitive(from: Type, slot: Type): boolean {
  return from === slot || (slot.tag === "Number" && isNumeric(from)) || (slot.tag === "String" && from.tag === "null");
}

export function defaultValue(type: Type): Constant {
  if (isInteger(type)) return 0;
  if (type.tag === "Number") return NaN;
  if (type.tag === "Boolean") return false;
  return type.kind === "special" ? undefined : null;
}

export function descendsFrom(type: Type, tag: ClassTag): boolean {
  for (let each = type.kind === "class" ? type : undefined; each; each = each.base) if (each.tag === tag) return true;
  return false;
}

/** The type of what reading the definition gives, or calling it. */
export function yieldedType(definition: Definition): Type {
  if (definition.kind === "function") return definition.signature.result;
  return definition.kind === "variable" || definition.kind === "accessor" ? readType(definition) : ANY;
}

export function instanceMembers(definition: ClassDefinition): readonly MemberDefinition[] {
  return listOf(definition.instanceMembers);
}

export function staticMembers(definition: ClassDefinition): readonly MemberDefinition[] {
  return listOf(definition.staticMembers);
}

const memberLists = new WeakMap<ClassDefinition["instanceMembers"], MemberDefinition[]>();

function listOf(members: ClassDefinition["instanceMembers"]): MemberDefinition[] {
  let list = memberLists.get(members);
  if (list) return list;
  memberLists.set(members, (list = []));
  for (const namesakes of members.values()) list.push(...namesakes);
  return list;
}

/** Whether the class is one of JavaScript's own, such as Array or String. */
export function isJavaScriptClass(definition: ClassDefinition | undefined): boolean {
  return definition?.runtime !== undefined && definition.runtime.module === undefined;
}
