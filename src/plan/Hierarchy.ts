import type { ClassDefinition, FunctionDefinition, MemberDefinition, Program } from "../semantics/model.js";
import { instanceMembers, lineage, staticMembers } from "./typeQueries.js";

/** The program's own classes, and their members by name. */
export class Hierarchy {
  /** Each comes after its base. */
  readonly classes: readonly ClassDefinition[];
  private readonly membersByName = new Map<string, MemberDefinition[]>();

  constructor(program: Program) {
    const declared = program.units.flatMap((unit) => unit.definitions.filter((each) => each.kind === "class"));
    this.classes = [...new Set(declared.flatMap((each) => lineage(each).reverse()))].filter((each) => each.unit);
    for (const member of this.classes.flatMap((each) => [...instanceMembers(each), ...staticMembers(each)])) {
      const namesakes = this.membersByName.get(member.name);
      if (namesakes) namesakes.push(member);
      else this.membersByName.set(member.name, [member]);
    }
  }

  membersNamed(name: string): readonly MemberDefinition[] {
    return this.membersByName.get(name) ?? [];
  }

  /** The methods and accessor halves of that name. */
  functionsNamed(name: string): FunctionDefinition[] {
    return this.membersNamed(name).flatMap((member) => {
      if (member.kind === "accessor") return [member.getter, member.setter].filter((half) => half !== undefined);
      return member.kind === "function" ? member : [];
    });
  }

  /** The functions that a call of `method` may run. */
  implementationsOf(method: FunctionDefinition): FunctionDefinition[] {
    const { owner } = method;
    if (!owner || method.home !== "instance" || method.access === "private") return [method];
    const others = this.functionsNamed(method.name).filter(
      (each) => each.home === "instance" && (owner.isInterface || lineage(each.owner).includes(owner)),
    );
    return [method, ...others];
  }
}
