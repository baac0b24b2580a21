import type { ClassDefinition, MemberDefinition, Program, Type } from "../semantics/model.js";
import { findOverridden } from "../semantics/types.js";
import { isBindable } from "./bindable.js";
import type { DynamicUse } from "./DynamicUse.js";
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
  /** Absent when any may leak. */
  private readonly leaks: Set<Type> | undefined;

  /** `isClosed` says that all the code is in sight, and may lose its checks. */
  constructor(program: Program, hierarchy: Hierarchy, dynamic: DynamicUse, isClosed: boolean) {
    const isExact = dynamic.usesPrototypes || dynamic.anyUnit(({ hasScript }) => hasScript);
    if (!isClosed || isExact || program.units.some(({ foreign }) => foreign)) return;
    this.leaks = new Set();
    for (const unit of program.units) {
      for (const type of vectorLeaksOf(unit)) this.leak(type);
      for (const definition of unit.definitions) this.leak(yieldedType(definition));
    }
    this.leakMembers(hierarchy, dynamic);
  }

  isPlain(vector: Type): boolean {
    const { element } = vector as ClassDefinition;
    // A `Vector.<*>` may be any Vector of objects.
    return this.leaks !== undefined && element?.kind === "class" && !this.leaks.has(vector);
  }

  private leakMembers(hierarchy: Hierarchy, dynamic: DynamicUse): void {
    const askedNames = new Set(dynamic.sites.map(({ name }) => name));
    const readsAny = dynamic.names(...READS_ANY_MEMBER.split(" ")) || askedNames.has("writeObject");
    for (const owner of hierarchy.classes) {
      const isKeyed = dynamic.reachesByKey(owner, "read") || dynamic.reachesByKey(owner, "call");
      for (const member of [...instanceMembers(owner), ...staticMembers(owner)]) {
        const isRead = readsAny && member.kind !== "function";
        if (isKeyed || isRead || askedNames.has(member.name) || isBindable(member)) this.leak(yieldedType(member));
        if (findOverridden(member)?.runtime) typesOf(member).forEach((type) => this.leak(type));
      }
    }
  }

  /** What a Vector holds gets out with it. */
  private leak(type: Type | undefined): void {
    for (; type?.tag === "Vector"; type = type.element) this.leaks!.add(type);
  }
}

function typesOf(member: MemberDefinition): Type[] {
  const method = member.kind === "accessor" ? member.setter : member;
  return [yieldedType(member), ...(method?.kind === "function" ? method.signature.parameters : [])];
}
