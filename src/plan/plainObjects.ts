/** The untyped variables that hold nothing but null and objects that literals made, which JavaScript can index itself. */
import type { Definition, Unit } from "../semantics/model.js";
import type { Node } from "../syntax/tree.js";
import { factsOf } from "./facts.js";

import { isUntyped } from "./typeQueries.js";

const testsByTree = new WeakMap<Node, (variable: Definition) => boolean>();

export function holdsPlainObject(variable: Definition): boolean {
  const { unit } = variable;
  if (!unit || variable.kind !== "variable" || !isUntyped(variable.type)) return false;
  let test = testsByTree.get(unit.tree);
  if (!test) testsByTree.set(unit.tree, (test = testFor(unit)));
  return test(variable);
}

function testFor(unit: Unit): (variable: Definition) => boolean {
  const { mixedVariables, copies, calledPrivately, escapingFunctions, lookUps } = factsOf(unit);
  const knownParameters = new Set<Definition>();
  for (const method of calledPrivately) {
    if (escapingFunctions.has(method) || lookUps.mayReach(method)) continue;
    for (const { definition } of method.node!.parameters) knownParameters.add(definition);
  }
  const mixedByCopy = new Set<Definition>();
  const isPlain = (variable: Definition): boolean => {
    if (variable.kind !== "variable" || mixedVariables.has(variable) || mixedByCopy.has(variable)) return false;
    if (variable.role !== "variable") return knownParameters.has(variable);
    return variable.unit === unit && (variable.home === "local" || variable.access === "private" || variable.isConst);
  };
  const pending = [...copies.keys()].filter((source) => !isPlain(source));
  for (const source of pending) {
    for (const target of copies.get(source) ?? []) {
      if (isPlain(target)) pending.push(target);
      mixedByCopy.add(target);
    }
  }
  return isPlain;
}
