import type { ClassDefinition, Definition, Unit } from "../semantics/model.js";
import type { Node } from "../syntax/tree.js";
import { factsOf } from "./facts.js";
import { isLiteral } from "./narrowing.js";
import { LOOPS } from "./syntaxQueries.js";
import { isInteger, staticMembers } from "./typeQueries.js";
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

/** The operators that a known integer makes cheaper. */
const SCALING = new Set(["*", "/", "%"]);
const borrowedByTree = new WeakMap<Node, ReadonlySet<Definition>>();

/** Other files' public integer constants that this file's loops calculate with, unless two share a name. */
export function borrowedConstantsOf(unit: Unit): ReadonlySet<Definition> {
  const known = borrowedByTree.get(unit.tree);
  if (known) return known;
  const facts = factsOf(unit);
  const found = new Set<Definition>();
  for (const [constant, operation] of facts.constantOperands) {
    if (constant.kind !== "variable" || constant.home !== "static" || constant.unit === unit) continue;
    if (constant.access !== "public" || !isInteger(constant.type) || !SCALING.has(operation.operator)) continue;
    if (facts.isInLoop(operation)) found.add(constant);
  }
  const names = [...found].map(({ name }) => name);
  for (const each of found) if (names.indexOf(each.name) !== names.lastIndexOf(each.name)) found.delete(each);
  borrowedByTree.set(unit.tree, found);
  return found;
}

function isNumberLiteral(member: Definition): boolean {
  if (member.kind !== "variable" || typeof member.constant?.value !== "number") return false;
  return isLiteral(member.nodes[0].initializer!);
}
