import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { portedMemberClash, portedOverrideRenamed } from "../diagnostics/messages/port.js";
import type { ClassDefinition, Definition, MemberDefinition, Type } from "../semantics/model.js";
import { isNumeric, isSubtype, lineage, readType } from "../semantics/types.js";
import { aboutDefinition, foreignKeyOf, isForeign } from "./foreign.js";
import type { Hierarchy } from "./Hierarchy.js";
import { descendsFrom, instanceMembers, isUntyped, staticMembers } from "./typeQueries.js";

const OF_INSTANCES = new Set(["constructor", "__proto__"]);
const OF_CLASSES = new Set(["name", "length", "prototype", "arguments", "caller", "constructor", "__proto__"]);
/** JavaScript calls these by itself, so only a public member may take the name. */
const CONVERSIONS = new Set(["toString", "valueOf", "toLocaleString", "toJSON", "hasOwnProperty"]);
const OF_COLLECTIONS = new Set(["get", "set", "has", "delete"]);
const OF_ERRORS = new Set(["stack", "cause"]);

/** A member's JavaScript key is its name, qualified only where it collides within its hierarchy or with JavaScript. */
export class MemberKeys {
  readonly diagnostics: Diagnostic[] = [];
  private readonly keys = new Map<Definition, string>();
  private readonly hierarchy: Hierarchy;

  constructor(hierarchy: Hierarchy) {
    this.hierarchy = hierarchy;
    for (const owner of hierarchy.classes) {
      if (owner.isInterface) continue;
      if (isForeign(owner)) {
        for (const member of [...instanceMembers(owner), ...staticMembers(owner)]) this.keepForeign(member, owner);
        continue;
      }
      for (const member of instanceMembers(owner)) this.assign(member, this.instanceKey(member, owner));
      for (const member of staticMembers(owner)) {
        if (staticCollides(member, owner)) this.assign(member, this.qualified(member, owner));
      }
    }
  }

  of(member: Definition): string {
    const key = this.keys.get(member);
    if (key !== undefined) return key;
    return member.runtime && member.namespace ? `${member.namespace.name}$${member.name}` : member.name;
  }

  isRenamed(member: MemberDefinition): boolean {
    return this.keys.has(member);
  }

  private assign(member: MemberDefinition, key: string): void {
    if (key === member.name) return;
    this.keys.set(member, key);
    if (member.kind !== "accessor") return;
    for (const half of [member.getter, member.setter]) if (half) this.keys.set(half, key);
  }

  /** Hand-written code has the keys that it has, so a collision is an error. */
  private keepForeign(member: MemberDefinition, owner: ClassDefinition): void {
    const { name } = member;
    const key = foreignKeyOf(member);
    this.assign(member, key);
    if (member.home !== "instance") return;
    const overridden = member.kind === "function" || member.kind === "accessor" ? member.overrides : undefined;
    if (overridden && this.of(overridden) !== key) {
      this.diagnostics.push(aboutDefinition(portedOverrideRenamed(name, this.of(overridden)), member));
    } else if (member.access === "private" && key === name) {
      const isRelated = (other: MemberDefinition): boolean =>
        other.home === "instance" &&
        (lineage(owner.base).includes(other.owner!)
          ? this.of(other) === key
          : other.access === "public" && lineage(other.owner!.base).includes(owner));
      if (this.hierarchy.membersNamed(name).some(isRelated))
        this.diagnostics.push(aboutDefinition(portedMemberClash(name, owner.name), member));
    }
  }

  private instanceKey(member: MemberDefinition, owner: ClassDefinition): string {
    const overridden = member.kind === "function" || member.kind === "accessor" ? member.overrides : undefined;
    if (overridden && overridden.owner?.tag !== "Object") return this.of(overridden);
    return collidesWithJavaScript(member, owner) || this.givesWay(member, owner)
      ? this.qualified(member, owner)
      : member.name;
  }

  /** Of two members that meet in one object, the public one keeps the name; failing that, the ancestor's. */
  private givesWay(member: MemberDefinition, owner: ClassDefinition): boolean {
    const { name } = member;
    if (member.access === "public") return false;
    if (CONVERSIONS.has(name) || lineage(owner.base).some((each) => each.instanceMembers.has(name))) return true;
    if (owner.instanceMembers.get(name)!.some((other) => other !== member && !areHalves(member, other))) return true;
    if (this.hierarchy.membersNamed(name).length === 1) return false;
    return this.hierarchy.membersFrom(owner, name).some((other) => other.access === "public" && other.owner !== owner);
  }

  private qualified(member: MemberDefinition, owner: ClassDefinition): string {
    const siblings = (member.home === "static" ? owner.staticMembers : owner.instanceMembers).get(member.name)!;
    const qualifier = member.namespace?.name ?? (siblings.length > 1 ? member.access + owner.name : owner.name);
    const isShared = lineage(owner.base).some(
      (each) =>
        each.name === owner.name ||
        (member.namespace &&
          [...(each.instanceMembers.get(member.name) ?? []), ...(each.staticMembers.get(member.name) ?? [])].some(
            (other) => other.namespace?.name === qualifier,
          )),
    );
    return `${member.name.replace(/^\$/, "_$$")}$${qualifier}${isShared ? lineage(owner).length : ""}`;
  }
}

/** A getter and a setter that differ only in access are one JavaScript property. */
function areHalves(a: MemberDefinition, b: MemberDefinition): boolean {
  if (a.kind !== "accessor" || b.kind !== "accessor" || a.namespace || b.namespace) return false;
  return !(a.getter && b.getter) && !(a.setter && b.setter);
}

function collidesWithJavaScript({ name }: MemberDefinition, owner: ClassDefinition): boolean {
  if (OF_INSTANCES.has(name)) return true;
  if (name.startsWith("$")) return lineage(owner).some((each) => each.runtime);
  if (OF_COLLECTIONS.has(name)) return descendsFrom(owner, "Dictionary") || descendsFrom(owner, "ByteArray");
  if (OF_ERRORS.has(name)) return lineage(owner).some((each) => each.runtime && each.name === "Error");
  return Object.hasOwn(Array.prototype, name) && !CONVERSIONS.has(name) && descendsFrom(owner, "Array");
}

/** JavaScript inherits statics, and TypeScript wants a subclass's to be compatible with its base's. */
function staticCollides(member: MemberDefinition, owner: ClassDefinition): boolean {
  const { name } = member;
  if (OF_CLASSES.has(name)) return true;
  const siblings = owner.staticMembers.get(name)!;
  if (member.access !== "public" && siblings.some((other) => other !== member && !areHalves(member, other)))
    return true;
  return lineage(owner.base).some((each) => each.staticMembers.get(name)?.some((other) => !canHide(member, other)));
}

function canHide(member: MemberDefinition, other: MemberDefinition): boolean {
  if (member.access === "private" || member.access !== other.access) return false;
  if (member.kind === "namespace" || other.kind === "namespace") return member.kind === other.kind;
  if (member.kind !== "function" && other.kind !== "function") return isAssignable(readType(member), readType(other));
  if (member.kind !== "function" || other.kind !== "function") return false;
  const [own, inherited] = [member.signature, other.signature];
  return (
    own.required <= inherited.required &&
    isAssignable(own.result, inherited.result) &&
    own.parameters.every((type, index) => isAssignable(type, inherited.parameters[index] ?? type))
  );
}

function isAssignable(from: Type, to: Type): boolean {
  return from === to || isUntyped(to) || (isNumeric(from) && isNumeric(to)) || isSubtype(from, to);
}
