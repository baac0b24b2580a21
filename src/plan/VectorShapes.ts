import type { ClassDefinition, MemberDefinition, Program, Type } from "../semantics/model.js";
import { findOverridden } from "../semantics/types.js";
import { isBindable } from "./bindable.js";
import type { DynamicUse } from "./DynamicUse.js";
import { factsOf } from "./facts.js";
import type { Hierarchy } from "./Hierarchy.js";
import { instanceMembers, staticMembers, yieldedType } from "./typeQueries.js";
import { vectorLeaksOf } from "./vectorLeaks.js";

/** What reads an instance's members without naming them. */
const READS_ANY_MEMBER =
  "describeType ObjectUtil stringify writeObject SharedObject LocalConnection NetConnection ExternalInterface Clipboard";

/**
 * Where every `Vector.<T>` of a program stays in slots of that very type, and is used only in ways that an Array shares,
 * nothing can tell it from an Array. Only the checks of bounds and of a fixed length are lost.
 */
export class VectorShapes {
  private readonly program: Program;
  private readonly hierarchy: Hierarchy;
  private readonly dynamic: DynamicUse;
  private readonly checks: boolean;
  /** The types that leak, or null if any may. */
  private known: ReadonlySet<Type> | null | undefined;

  /** `isOpen` says that code which we don't see may get the program's values. */
  constructor(program: Program, hierarchy: Hierarchy, dynamic: DynamicUse, checks: boolean, isOpen: boolean) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.dynamic = dynamic;
    this.checks = checks;
    if (isOpen) this.known = null;
  }

  isPlain(vector: Type): boolean {
    // A `Vector.<*>` may be any Vector of objects.
    return !this.checks && (vector as ClassDefinition).element?.kind === "class" && this.leaks?.has(vector) === false;
  }

  /** Whether an untyped value may turn out to be a Vector. */
  mayBeUntyped(): boolean {
    return this.dynamic.usesVector && this.leaks?.size !== 0;
  }

  private get leaks(): ReadonlySet<Type> | null {
    if (this.known === undefined) this.known = this.findLeaks();
    return this.known;
  }

  private findLeaks(): Set<Type> | null {
    const { units } = this.program;
    if (this.dynamic.usesPrototypes || units.some((unit) => unit.foreign || factsOf(unit).hasScript)) return null;
    const types = units.flatMap((unit) => [...vectorLeaksOf(unit), ...unit.definitions.map(yieldedType)]);
    const leaks = new Set([...types, ...this.leakedByMembers()].filter(isVector));
    // What a Vector holds gets out with it.
    for (const { element } of leaks) if (element && isVector(element)) leaks.add(element);
    return leaks;
  }

  private leakedByMembers(): Type[] {
    const { hierarchy, dynamic } = this;
    const askedNames = new Set(dynamic.sites.map(({ name }) => name));
    const readsAny = dynamic.names(...READS_ANY_MEMBER.split(" ")) || askedNames.has("writeObject");
    return hierarchy.classes.flatMap((owner) => {
      const isKeyed = dynamic.reachesByKey(owner, "read") || dynamic.reachesByKey(owner, "call");
      return [...instanceMembers(owner), ...staticMembers(owner)].flatMap((member) => {
        if (findOverridden(member)?.runtime) return typesOf(member);
        const isRead = isKeyed || askedNames.has(member.name) || (readsAny && member.kind !== "function");
        return isRead || isBindable(member) ? yieldedType(member) : [];
      });
    });
  }
}

function isVector(type: Type): type is ClassDefinition {
  return type.tag === "Vector";
}

function typesOf(member: MemberDefinition): Type[] {
  const method = member.kind === "accessor" ? member.setter : member;
  return [yieldedType(member), ...(method?.kind === "function" ? method.signature.parameters : [])];
}
