/** What a piece of code does when it runs: whom it calls, and what it touches. */
import type { ClassDefinition, Definition, FunctionDefinition } from "../semantics/model.js";
import type { Identifier, Member, Node, Selector, Variable } from "../syntax/tree.js";
import { definitionOf, roleOf } from "./syntaxQueries.js";
import { instanceMembers } from "./typeQueries.js";
import { walk } from "./walk.js";

/** Its lists may repeat an item. */
class Activity {
  readonly calls: FunctionDefinition[] = [];
  readonly constructs: ClassDefinition[] = [];
  /** Names of the properties that it looks up at run time. */
  readonly dynamicNames: string[] = [];

  callsUnknown = false;

  /** Reads or changes something that outlives the objects at hand: a static variable, or the output. */
  readsState = false;
  writesState = false;
}

const activities = new WeakMap<Node, Activity>();

/** The functions nested in `root` count as run. */
export function activityOf(root: Node): Activity {
  const known = activities.get(root);
  if (known) return known;
  const activity = new Activity();
  walk(root, (node, parent) => {
    const { kind } = node;
    if (kind === "Identifier" || kind === "Member" || kind === "Selector") {
      noteName(activity, node, parent);
    } else if (kind === "Call" || kind === "New") {
      const callee = definitionOf(node.callee);
      if (callee?.kind === "class" && node.kind === "New") activity.constructs.push(callee);
      else if (callee?.kind !== "function" && callee?.kind !== "class" && node.callee.kind !== "Super") {
        activity.callsUnknown ||= callee !== undefined || node.kind === "New" || node.callee.kind !== "Member";
      }
    }
  });
  activities.set(root, activity);
  return activity;
}

function noteName(activity: Activity, node: Identifier | Member | Selector, parent: Node | undefined): void {
  const { definition } = node;
  if (!definition) {
    if (node.kind !== "Identifier" && node.name) activity.dynamicNames.push(node.name.text);
    return;
  }
  if (definition.kind === "variable" && !isShared(definition)) return;
  const role = roleOf(node, parent);

  if (definition.kind === "function" && role === "call") {
    activity.calls.push(definition);
    if (definition.runtime) noteRuntimeCall(activity, definition);
  } else if (definition.kind === "accessor") {
    if (definition.getter) activity.calls.push(definition.getter);
    if (definition.setter && role === "write") activity.calls.push(definition.setter);
  } else if (definition.kind === "variable") {
    if (role === "write") activity.writesState = true;
    else activity.readsState ||= !definition.constant;
  }
}

function isShared(definition: Definition): boolean {
  return definition.unit !== undefined && definition.home !== "local" && definition.home !== "instance";
}

function noteRuntimeCall(activity: Activity, callee: FunctionDefinition): void {
  if (callee.name === "trace") activity.writesState = true;
  if (callee.owner?.tag === "Function") activity.callsUnknown = true;
}

const fieldsByClass = new WeakMap<object, readonly Variable[]>();

export function initialisedFields(definition: ClassDefinition): readonly Variable[] {
  const known = fieldsByClass.get(definition.instanceMembers);
  if (known) return known;
  const fields: Variable[] = [];
  fieldsByClass.set(definition.instanceMembers, fields);
  for (const member of instanceMembers(definition)) {
    if (member.kind === "variable") for (const node of member.nodes) if (node.initializer) fields.push(node);
  }
  return fields;
}

/** The code that one class contributes to making an instance. */
export function constructionOf(definition: ClassDefinition): readonly Node[] {
  const body = definition.construct?.node;
  return body ? [...initialisedFields(definition), body] : initialisedFields(definition);
}
