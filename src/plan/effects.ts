import { lineage } from "../semantics/types.js";
import type { Node } from "../syntax/tree.js";
import { activityOf, constructionOf } from "./activity.js";
import { components } from "./graph.js";

export interface Effects {
  readonly reads: boolean;
  readonly writes: boolean;
}

/** The effects on shared state of running `roots`, and all that they call by name. */
export type EffectsOf = (roots: readonly Node[]) => Effects;

/** It remembers what it finds, and so holds for one state of the program. */
export function effectsFinder(): EffectsOf {
  const known = new Map<Node, Effects>();
  const isNew = (node: Node): boolean => !known.has(node);
  return (roots) => {
    for (const cycle of components(roots.filter(isNew), (node) => calleesOf(node).filter(isNew))) {
      const below = cycle.flatMap(calleesOf).flatMap((callee) => known.get(callee) ?? []);
      const effects = together([...cycle.map(ownEffects), ...below]);
      for (const node of cycle) known.set(node, effects);
    }
    return together(roots.map((root) => known.get(root)!));
  };
}

function ownEffects(node: Node): Effects {
  const { writesState, callsUnknown, readsState } = activityOf(node);
  return { reads: readsState || writesState || callsUnknown, writes: writesState || callsUnknown };
}

/** None for code that may do anything already. */
function calleesOf(node: Node): Node[] {
  if (ownEffects(node).writes) return [];
  const { calls, constructs } = activityOf(node);
  const parts = constructs.flatMap(lineage).flatMap(constructionOf);
  return [...calls.flatMap((callee) => callee.node ?? []), ...parts];
}

function together(all: readonly Effects[]): Effects {
  return { reads: all.some(({ reads }) => reads), writes: all.some(({ writes }) => writes) };
}
