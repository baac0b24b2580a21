import { lineageOf, qualifiedNameOf } from "../classes/classOf.js";
import { AS3_URI } from "../classes/declaration.js";
import type { Member } from "../classes/members.js";
import type { Traits } from "../classes/traits.js";
import { findDefinition } from "../classes/typeNames.js";
import { Multiname, isQName, type Key } from "./names.js";

/** The declared member that a key reaches, if any. */
export function findMember(traits: Traits, key: Key): Member | undefined {
  if (typeof key === "string") return traits.members.get(key) ?? findPublicMember(traits, key);
  if (key instanceof Multiname) {
    if (key.scope === null) return findPublicMember(traits, key.localName);
    return traits.membersByName.get(key.localName)?.find((member) => isVisible(member, key, traits));
  }
  if (!isQName(key) || key.$isAttribute) return undefined;
  return traits.membersByName
    .get(key.localName)
    ?.find((member) => !member.access && (key.uri === null || (member.uri ?? "") === key.uri));
}

export function findPublicMember(traits: Traits, name: string): Member | undefined {
  return traits.membersByName.get(name)?.find((member) => !member.access && !member.uri);
}

function isVisible(member: Member, { scope, uris }: Multiname, traits: Traits): boolean {
  switch (member.access) {
    case "private":
      return qualifiedNameOf(member.owner) === scope;
    case "internal":
      return packageOf(qualifiedNameOf(member.owner)) === packageOf(scope);
    case "protected":
      // The scope is a base that the owner overrides, or else a subclass of the owner.
      return (
        (member.kind !== "var" &&
          member.kind !== "const" &&
          lineageOf(traits.type).map(qualifiedNameOf).includes(scope)) ||
        lineageOf(findDefinition(scope)).includes(member.owner as Function)
      );
    default:
      return !member.uri || member.uri === AS3_URI || uris.includes(member.uri);
  }
}

function packageOf(qualifiedName: string): string {
  return qualifiedName.slice(0, Math.max(qualifiedName.indexOf("::"), 0));
}
