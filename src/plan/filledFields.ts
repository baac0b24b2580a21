import type { ClassDefinition, Definition } from "../semantics/model.js";
import type { Node, Statement } from "../syntax/tree.js";
import { flatten } from "../syntax/walk.js";
import { initialisedFields } from "./activity.js";
import { isOwnMember, usesInstance } from "./syntaxQueries.js";
import { contains, walk } from "./walk.js";

const filledByClass = new WeakMap<Node, ReadonlySet<Definition>>();

/**
 * The fields that a class's constructor, run as it is written, fills before any code can read them. They need no
 * default, and without one the engine makes the object sooner and knows what kind of value each holds.
 */
export function filledFieldsOf(owner: ClassDefinition): ReadonlySet<Definition> {
  let filled = filledByClass.get(owner.node!);
  if (!filled) filledByClass.set(owner.node!, (filled = findFilled(owner)));
  return filled;
}

function findFilled(owner: ClassDefinition): Set<Definition> {
  const filled = new Set<Definition>();
  const body = owner.construct?.node?.body;
  if (!body || initialisedFields(owner).some(usesInstance)) return filled;
  if (contains(body, (node) => node.kind === "FunctionDeclaration")) return filled;
  for (const statement of flatten(body.statements)) {
    const store = fieldStoreOf(statement);
    if (needsMoreThan(filled, store?.value ?? statement)) break;
    if (store?.field.owner === owner) filled.add(store.field);
  }
  return filled;
}

function fieldStoreOf(statement: Statement): { field: Definition; value: Node } | undefined {
  if (statement.kind !== "ExpressionStatement" || statement.expression.kind !== "Assignment") return undefined;
  const { target, operator, value } = statement.expression;
  const field = !operator && isOwnMember(target) && "definition" in target ? target.definition : undefined;
  return field?.kind === "variable" ? { field, value } : undefined;
}

/** Whether the code may return, or uses the instance otherwise than through those fields. */
function needsMoreThan(fields: ReadonlySet<Definition>, code: Node): boolean {
  let needs = false;
  walk(code, (node) => {
    if (isOwnMember(node)) {
      needs ||= !fields.has((node as { definition: Definition }).definition);
      return false;
    }
    needs ||= node.kind === "This" || node.kind === "Return" || node.kind === "Selector";
    return !needs;
  });
  return needs;
}
