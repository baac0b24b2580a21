import type { ClassDefinition, FunctionDefinition, MemberDefinition, Program } from "../semantics/model.js";
import { lineage } from "../semantics/types.js";
import { addTo } from "../util/maps.js";
import { memoized } from "./memoized.js";
import { instanceMembers, staticMembers } from "./typeQueries.js";

/** Up to this many are searched, and more are indexed. */
const FEW_NAMESAKES = 8;

/** The program's own classes, and their members by name. */
export class Hierarchy {
  /** Each comes after its base. */
  readonly classes: readonly ClassDefinition[];
  private readonly membersByName = new Map<string, MemberDefinition[]>();

  constructor(program: Program) {
    const classes = new Set<ClassDefinition>();
    for (const { definitions } of program.units) {
      for (const definition of definitions) {
        if (definition.kind === "class")
          for (const each of lineage(definition).toReversed()) if (each.unit) classes.add(each);
      }
    }
    this.classes = [...classes];
    for (const each of classes) {
      for (const member of instanceMembers(each)) addTo(this.membersByName, member.name, member);
      for (const member of staticMembers(each)) addTo(this.membersByName, member.name, member);
    }
  }

  membersNamed(name: string): readonly MemberDefinition[] {
    return this.membersByName.get(name) ?? [];
  }

  readonly hasHiddenMember = memoized((name: string) =>
    this.membersNamed(name).some(({ access }) => access !== "public"),
  );

  /** The instance members of that name in the class and below it. */
  membersFrom(owner: ClassDefinition, name: string): readonly MemberDefinition[] {
    const namesakes = this.membersNamed(name);
    if (namesakes.length > FEW_NAMESAKES) return this.membersByAncestor(name).get(owner) ?? [];
    return namesakes.filter((member) => member.home === "instance" && lineage(member.owner).includes(owner));
  }

  private readonly membersByAncestor = memoized((name: string) => {
    const members = new Map<ClassDefinition, MemberDefinition[]>();
    for (const member of this.membersNamed(name)) {
      if (member.home === "instance") for (const each of lineage(member.owner)) addTo(members, each, member);
    }
    return members;
  });

  /** The methods and accessor halves of that name. */
  functionsNamed(name: string): FunctionDefinition[] {
    return functionsAmong(this.membersNamed(name));
  }

  /** The functions that a call of `method` may run. */
  implementationsOf(method: FunctionDefinition): FunctionDefinition[] {
    const { owner } = method;
    if (!owner || method.home !== "instance" || method.access === "private") return [method];
    const members = owner.isInterface
      ? this.membersNamed(method.name).filter((each) => each.home === "instance")
      : this.membersFrom(owner, method.name);
    return [method, ...functionsAmong(members)];
  }
}

function functionsAmong(members: readonly MemberDefinition[]): FunctionDefinition[] {
  const functions: FunctionDefinition[] = [];
  for (const member of members) {
    if (member.kind === "function") functions.push(member);
    if (member.kind !== "accessor") continue;
    if (member.getter) functions.push(member.getter);
    if (member.setter) functions.push(member.setter);
  }
  return functions;
}
