import type { FunctionDefinition, Program } from "../semantics/model.js";
import type { Call, New, Node } from "../syntax/tree.js";
import { activityOf, constructionOf } from "./activity.js";
import type { DynamicUse } from "./DynamicUse.js";
import { factsOf } from "./facts.js";
import type { Hierarchy } from "./Hierarchy.js";
import { fitsPrimitive, lineage } from "./typeQueries.js";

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
    this.valueConstructions = program.units.flatMap((unit) => factsOf(unit).valueConstructions);
    for (const facts of program.units.map(factsOf)) {
      for (const each of facts.escapingFunctions) this.escape(hierarchy.implementationsOf(each));
      for (const { construct } of facts.classValues) if (construct) this.constructorValues.add(construct);
    }
    for (const { name, role, call } of dynamic.sites) {
      if (name === undefined) continue;
      if (role === "read") this.escape(hierarchy.membersNamed(name).filter((member) => member.kind === "function"));
      else if (call && !this.untypedCalls.get(name)?.push(call)) this.untypedCalls.set(name, [call]);
    }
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
    const followed = new Set<FunctionDefinition>();
    let reachedEscaping = false;
    for (const block of blocks) guarded.add(block);
    for (const node of guarded) {
      const activity = activityOf(node);
      for (const callee of activity.calls) {
        if (!followed.has(callee)) reach(hierarchy.implementationsOf(callee));
        followed.add(callee);
      }
      for (const name of activity.dynamicNames) reach(hierarchy.functionsNamed(name));
      for (const made of activity.constructs)
        for (const part of lineage(made).flatMap(constructionOf)) guarded.add(part);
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
