import type { ClassDefinition, Definition } from "../semantics/model.js";
import type { Node } from "../syntax/tree.js";
import { isLiteral } from "./narrowing.js";
import { LOOPS } from "./syntaxQueries.js";
import { staticMembers } from "./typeQueries.js";
import { walk } from "./walk.js";

const constantsByClass = new WeakMap<Node, ReadonlySet<Definition>>();

/**
 * The class's numeric constants that its own loops use. V8 reads a static field anew at each use, but compiles a
 * module's `const` in, so these get one as well.
 */
export function loopConstantsOf(owner: ClassDefinition): ReadonlySet<Definition> {
  const root = owner.node!;
  const known = constantsByClass.get(root);
  if (known) return known;
  const found = new Set<Definition>();
  const candidates = new Set<Definition | undefined>(staticMembers(owner).filter(isNumberLiteral));
  if (candidates.size > 0) {
    walk(root, (loop) => {
      if (!LOOPS.has(loop.kind)) return true;
      walk(loop, (node) => {
        if ((node.kind === "Identifier" || node.kind === "Member") && candidates.has(node.definition))
          found.add(node.definition!);
      });
      return false;
    });
  }
  constantsByClass.set(root, found);
  return found;
}

function isNumberLiteral(member: Definition): boolean {
  if (member.kind !== "variable" || typeof member.constant?.value !== "number") return false;
  return isLiteral(member.nodes[0].initializer!);
}
