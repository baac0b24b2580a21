import type { MemberDefinition } from "../semantics/model.js";
import type { Node } from "../syntax/tree.js";
import { definitionOf, isOwnMember, roleOf } from "./syntaxQueries.js";
import { walk } from "./walk.js";

/** What a piece of code does with its own instance. */
class InstanceUse {
  readonly members = new Set<MemberDefinition>();
  /** Methods that it only hands to `addEventListener`. */
  readonly listeners = new Set<MemberDefinition>();
  thisEscapes = false;
}

const uses = new WeakMap<Node, InstanceUse>();

export function instanceUseOf(root: Node): InstanceUse {
  const known = uses.get(root);
  if (known) return known;
  const use = new InstanceUse();
  walk(root, (node, parent) => {
    if (node.kind === "This") use.thisEscapes ||= !parent || !isOwnMember(parent);
    if (node.kind !== "Identifier" && node.kind !== "Member" && node.kind !== "Selector") return;
    const { definition } = node;
    if (!definition || definition.kind === "class" || !isOwnMember(node)) return;
    const listens =
      parent?.kind === "Call" &&
      roleOf(node, parent) === "read" &&
      definitionOf(parent.callee)?.name === "addEventListener";
    (listens ? use.listeners : use.members).add(definition);
  });
  uses.set(root, use);
  return use;
}
