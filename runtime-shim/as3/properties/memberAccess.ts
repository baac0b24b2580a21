import { qualifiedNameOf } from "../classes/classOf.js";
import type { Member } from "../classes/members.js";
import type { Traits } from "../classes/traits.js";
import { coerceToNamedType } from "../classes/typeNames.js";
import { throwError } from "../errors/flashError.js";
import { coerceArguments } from "../functions/arguments.js";
import { bindMethod, findOrBind } from "../functions/bound.js";
import { invoke } from "../functions/invoke.js";

// In each of these, `holder` is where JavaScript's lookup starts: the object, or for `super` its base's prototype.

const nativeStaticClosures = new WeakMap<Member, Function>();

export function readMember(object: any, traits: Traits, member: Member, holder: any = object): any {
  switch (member.kind) {
    case "var":
    case "const":
      return member.builtin ? member.builtin.value : object[member.key];
    case "set":
      return throwError(1077, member.name, traits.name);
    case "method":
      if (!traits.store) return findOrBind(object, methodIn(holder, member));
      // That would leave its cache on one of JavaScript's globals.
      if (member.owner !== object) return bindMethod(object, methodIn(holder, member));
      if (!nativeStaticClosures.has(member)) nativeStaticClosures.set(member, bindMethod(object, member.builtin.value));
      return nativeStaticClosures.get(member);
    default:
      if (member.builtin) return member.builtin.accessor.get.call(object);
      return holder === object ? object[member.key] : Reflect.get(holder, member.key, object);
  }
}

export function writeMember(object: any, traits: Traits, member: Member, value: any, holder: any = object): void {
  if (member.kind === "method") throwError(1037, member.name, traits.name);
  if (member.kind === "const" || member.kind === "get") throwError(1074, member.name, traits.name);
  if (member.builtin) return member.builtin.accessor.set.call(object, value);
  const coerced = coerceToNamedType(value, member.type);
  if (member.setter) object[member.setter](coerced);
  else if (member.kind === "var" || holder === object) object[member.key] = coerced;
  else Reflect.set(holder, member.key, coerced, object);
}

export function callMember(object: any, traits: Traits, member: Member, args: any[], holder: any = object): any {
  if (member.kind !== "method") return invoke(readMember(object, traits, member, holder), object, args);
  if (!member.parameters) return methodIn(holder, member).apply(object, args);
  const describe = (): string =>
    `${qualifiedNameOf(member.owner)}${member.owner === object ? "$" : ""}/${member.name}()`;
  return methodIn(holder, member).apply(object, coerceArguments(args, member.parameters, describe));
}

function methodIn(holder: any, member: Member): Function {
  return member.builtin ? member.builtin.value : holder[member.key];
}
