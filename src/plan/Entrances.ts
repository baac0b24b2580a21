import type { ClassDefinition, FunctionDefinition, Program, Type } from "../semantics/model.js";
import { lineage } from "../semantics/types.js";
import type { Call, New, Node } from "../syntax/tree.js";
import { addTo } from "../util/maps.js";
import { activityOf, constructionOf } from "./activity.js";
import type { DynamicUse } from "./DynamicUse.js";
import { factsOf } from "./facts.js";
import type { Hierarchy } from "./Hierarchy.js";
import { memoized } from "./memoized.js";
import { fitsPrimitive } from "./typeQueries.js";

/**
 * How functions can be entered. A typed call coerces its own arguments; a function that untyped code can reach has to
 * do that itself. And where a catch clause is waiting above, the errors that only a faulty program meets must be thrown.
 */
export class Entrances {
  private readonly escaping = new Set<FunctionDefinition>();
  private readonly untypedCalls = new Map<string, Call[]>();
  private readonly constructorValues = new Set<FunctionDefinition>();
  private readonly valueConstructions: readonly New[];
  private readonly guarded = new Set<Node>();
  private readonly hierarchy: Hierarchy;

  constructor(program: Program, hierarchy: Hierarchy, dynamic: DynamicUse, checks: boolean) {
    this.hierarchy = hierarchy;
    this.valueConstructions = distinctCalls(program.units.flatMap((unit) => factsOf(unit).valueConstructions));
    const escapeOnce = memoized((each: FunctionDefinition) => this.escape(hierarchy.implementationsOf(each)));
    const escapeNamed = memoized((name: string) =>
      this.escape(hierarchy.membersNamed(name).filter((member) => member.kind === "function")),
    );
    for (const facts of program.units.map(factsOf)) {
      for (const each of facts.escapingFunctions) escapeOnce(each);
      for (const { construct } of facts.classValues) if (construct) this.constructorValues.add(construct);
    }
    for (const { name, role, call } of dynamic.sites) {
      if (name === undefined) continue;
      if (role === "read") escapeNamed(name);
      else if (call) addTo(this.untypedCalls, name, call);
    }
    for (const [name, calls] of this.untypedCalls) this.untypedCalls.set(name, distinctCalls(calls));
    if (checks) this.findGuarded(program.units.flatMap((unit) => factsOf(unit).guardedBlocks));
  }

  private escape(functions: readonly FunctionDefinition[]): void {
    for (const each of functions) this.escaping.add(each);
  }

  private findGuarded(blocks: readonly Node[]): void {
    const { guarded, hierarchy } = this;
    const reach = (functions: Iterable<FunctionDefinition>): void => {
      for (const { node } of functions) if (node) guarded.add(node);
    };
    const call = memoized((callee: FunctionDefinition) => reach(hierarchy.implementationsOf(callee)));
    const callNamed = memoized((name: string) => reach(hierarchy.functionsNamed(name)));
    const construct = memoized((made: ClassDefinition) => {
      for (const each of lineage(made)) for (const part of constructionOf(each)) guarded.add(part);
    });
    let reachedEscaping = false;
    for (const block of blocks) guarded.add(block);
    for (const node of guarded) {
      const activity = activityOf(node);
      activity.calls.forEach(call);
      activity.dynamicNames.forEach(callNamed);
      activity.constructs.forEach(construct);
      if (activity.callsUnknown && !reachedEscaping) reach([...this.escaping, ...this.constructorValues]);
      reachedEscaping ||= activity.callsUnknown;
    }
  }

  /** Whether the function may run below a `try` that has a catch clause. */
  isGuarded(node: Node): boolean {
    return this.guarded.has(node);
  }

  private callsOf(definition: FunctionDefinition): readonly (Call | New)[] {
    if (this.constructorValues.has(definition)) return this.valueConstructions;
    return (definition.owner && this.untypedCalls.get(definition.name)) || [];
  }

  mayGetWrongCount(definition: FunctionDefinition): boolean {
    const { required, parameters, hasRest } = definition.signature;
    const isWrong = ({ args }: Call | New): boolean =>
      args.length < required || (!hasRest && args.length > parameters.length);
    return this.escaping.has(definition) || this.callsOf(definition).some(isWrong);
  }

  mayGetUncoerced(definition: FunctionDefinition, index: number): boolean {
    const type = definition.signature.parameters[index];
    const differs = ({ args }: Call | New): boolean => index < args.length && !fitsPrimitive(args[index].type, type);
    return this.escaping.has(definition) || this.callsOf(definition).some(differs);
  }
}

/** One call for each list of argument types, which is all that is asked of them. */
function distinctCalls<Site extends Call | New>(calls: readonly Site[]): Site[] {
  let count = 0;
  const numberOf = memoized((_: Type) => count++);
  return [...new Map(calls.map((call) => [call.args.map(({ type }) => numberOf(type)).join(), call])).values()];
}
