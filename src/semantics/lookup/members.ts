import type { ClassDefinition, Definition, MemberDefinition, Type } from "../model.js";
import { sharesNamespace, supertypesOf } from "../types.js";
import { choose, isVisible, supports, type Query } from "./visibility.js";

/** The instance member that the query means on a value of `type`. `isSelf` is true for `super` and for a bare name. */
export function findMember(type: ClassDefinition, query: Query, isSelf = false): MemberDefinition | undefined {
  const { name, usage } = query;
  let fallback: MemberDefinition | undefined;
  if (type.isInterface) {
    for (const each of supertypesOf(type)) {
      const member = choose(each.instanceMembers.get(name), query);
      if (member && supports(member, usage)) return member;
      fallback ??= member;
    }
    return fallback ?? findMember(query.scope.types.Object, query);
  }
  for (let each: ClassDefinition | undefined = type; each; each = each.base) {
    const member = choose(each.instanceMembers.get(name), query, isSelf ? undefined : type);
    if (member && supports(member, usage)) return member;
    fallback ??= member;
  }
  return fallback;
}

/** A class's own static member: `Sub.name` doesn't reach its base's. */
export function findStatic(type: ClassDefinition, query: Query): MemberDefinition | undefined {
  return choose(type.staticMembers.get(query.name), query);
}

/** Whether the owner has a second member that the query may equally mean, in another open namespace. */
export function hasRival(member: Definition, query: Query): boolean {
  const { owner } = member;
  if (!owner?.unit) return false;
  const namesakes = (member.home === "static" ? owner.staticMembers : owner.instanceMembers).get(member.name);
  if (!namesakes || namesakes.length === 1) return false;
  for (const other of namesakes) {
    if (!sharesNamespace(other, member) && isVisible(other, query) && supports(other, query.usage)) return true;
  }
  return false;
}

/** Members that live on a prototype in Flash, where any object may replace them. */
export function isPrototypeMember(member: Definition): boolean {
  const { name, runtime, owner } = member;
  if (!runtime || member.home !== "instance" || owner?.packageName !== "") return false;
  return name === "toString" || name === "toLocaleString" || name === "valueOf" || name === "toJSON";
}

/** Whether a value of this type may have, at run time, a property that the type doesn't declare. */
export function mayHaveMore(type: Type): boolean {
  return type.kind === "special" || type.isDynamic || !type.isFinal;
}
