import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { baseNotSplit } from "../diagnostics/messages/port.js";
import type { ArtLinks } from "../assets/art/ArtLinks.js";
import type { ClassDefinition, Definition, MemberDefinition } from "../semantics/model.js";
import { lineage } from "../semantics/types.js";
import type { Node, Statement, Variable } from "../syntax/tree.js";
import { flatten, superCallOf } from "../syntax/walk.js";
import { capitalised } from "../util/strings.js";
import { constructionOf, initialisedFields } from "./activity.js";
import { effectsFinder, type EffectsOf } from "./effects.js";
import { aboutDefinition, foreignInitNameOf, isForeign, isUnsplittable } from "./foreign.js";
import type { Hierarchy } from "./Hierarchy.js";
import { instanceUseOf } from "./instanceUse.js";
import { freeName } from "./identifiers.js";
import { definitionOf, isFunction, isOwnMember, isRepeatable, usesInstance } from "./syntaxQueries.js";
import { instanceMembers } from "./typeQueries.js";
import { contains, walk } from "./walk.js";

/**
 * "native" keeps the constructor as written, "super-first" moves its `super(...)` above some stores into its own
 * fields, and "split" moves the body into a method, so that it runs once every class's fields exist.
 */
export type ConstructorForm = "native" | "super-first" | "split";

export class Constructors {
  readonly diagnostics: Diagnostic[] = [];
  private readonly forms = new Map<ClassDefinition, ConstructorForm>();
  private readonly splitBases = new Set<ClassDefinition>();
  private readonly initNames = new Map<ClassDefinition, string>();

  constructor(hierarchy: Hierarchy, art: ArtLinks) {
    const effectsOf = effectsFinder();
    for (const definition of hierarchy.classes) {
      const form = definition.isInterface
        ? "native"
        : artSeesOrder(definition, art)
          ? "split"
          : chooseForm(definition, effectsOf);
      this.forms.set(definition, form);
      if (form !== "split") continue;
      for (const ancestor of lineage(definition.base).filter((each) => each.unit)) {
        if (isUnsplittable(ancestor)) break;
        this.forms.set(ancestor, "split");
        this.splitBases.add(ancestor);
      }
    }
    for (const definition of hierarchy.classes) {
      if (this.formOf(definition) !== "split") continue;
      const inherited = lineage(definition.base).map((each) => this.initNames.get(each));
      const isTaken = (name: string): boolean => inherited.includes(name) || hierarchy.membersNamed(name).length > 0;
      this.initNames.set(
        definition,
        foreignInitNameOf(definition) ?? freeName("init" + capitalised(definition.name), isTaken),
      );
      this.checkBase(definition);
    }
  }

  /** A foreign base's ordinary constructor runs first and gets no arguments, and then no body above it would run. */
  private checkBase(definition: ClassDefinition): void {
    const { base, construct } = definition;
    if (!base || !isUnsplittable(base) || isForeign(definition)) return;
    const passesArguments = (node: Node): boolean =>
      node.kind === "ExpressionStatement" && !!superCallOf(node)?.args.length;
    if (
      (construct?.node && contains(construct.node, passesArguments)) ||
      lineage(base).some((each) => this.formOf(each) === "split")
    ) {
      this.diagnostics.push(aboutDefinition(baseNotSplit(definition.name, base.name), definition));
    }
  }

  formOf(definition: ClassDefinition): ConstructorForm {
    return this.forms.get(definition) ?? "native";
  }

  /** The method that holds a split constructor's body. */
  initNameOf(definition: ClassDefinition): string | undefined {
    return this.initNames.get(definition);
  }

  /** Such a class's native constructor is also called with no arguments. */
  hasSplitSubclass(definition: ClassDefinition): boolean {
    return this.splitBases.has(definition);
  }
}

/** A symbol's children are constructed inside `super()`, where their code may use fields that JavaScript sets later. */
function artSeesOrder(definition: ClassDefinition, art: ArtLinks): boolean {
  if (!art.runsCodeInSuper(definition)) return false;
  const body = definition.construct?.node?.body;
  if (body && flatten(body.statements).findIndex(superCallOf) > 0) return true;
  return lineage(definition).some(
    (each) =>
      each.unit && instanceMembers(each).some((member) => member.kind === "variable" && !art.holdsChild(member)),
  );
}

function chooseForm(definition: ClassDefinition, effectsOf: EffectsOf): ConstructorForm {
  if (isForeign(definition)) return isUnsplittable(definition) ? "native" : "split";
  // A foreign constructor's code is unknown: where it is split it may see any field, and where it isn't, it can't.
  const foreignBase = lineage(definition.base).find(isForeign);
  const isOrderFixed = foreignBase !== undefined && isUnsplittable(foreignBase);
  if (foreignBase && !isOrderFixed && instanceMembers(definition).some(({ kind }) => kind === "variable"))
    return "split";
  const fields = initialisedFields(definition);
  if (fields.some(seesUnreadyInstance)) return "split";
  if (lineage(definition.base).length === 0) return "native";
  if (lineage(definition.base).some((ancestor) => ancestor.unit && seesDerivedFields(ancestor, definition)))
    return "split";

  const body = definition.construct?.node?.body;
  const statements = body ? flatten(body.statements) : [];
  const at = statements.findIndex(superCallOf);
  const superCalls = body ? countSuperCalls(body) : 0;
  if (superCalls > (at < 0 ? 0 : 1)) return "split";
  const early = statements.slice(0, Math.max(at, 0));
  const args = at < 0 ? [] : superCallOf(statements[at])!.args;
  if (args.some(usesInstance)) return "split";
  if (
    !isOrderFixed &&
    orderShows(fields, [...early, ...args, ...lineage(definition.base).flatMap(constructionOf)], effectsOf)
  )
    return "split";
  if (!early.some((each) => usesInstance(each) || contains(each, (node) => node.kind === "Return"))) return "native";
  return args.every(isRepeatable) && early.every((each) => storesOwnField(each, definition, effectsOf))
    ? "super-first"
    : "split";
}

function countSuperCalls(body: Node): number {
  let count = 0;
  walk(body, (node) => {
    if (node.kind === "ExpressionStatement" && superCallOf(node)) count++;
  });
  return count;
}

/** Whether a field's initialiser uses more of the instance than JavaScript has ready, or has in the same state. */
function seesUnreadyInstance(field: Variable): boolean {
  let sees = false;
  walk(field.initializer!, (node, parent) => {
    if (isFunction(node)) return false;
    if (node.kind === "This") sees ||= !parent || !isOwnMember(parent);
    if (!isOwnMember(node)) return true;
    const member = (node as { definition: Definition }).definition;
    if (member.kind === "function") sees ||= parent?.kind === "Call" && parent.callee === node;
    else
      sees ||=
        member.kind !== "variable" || member.owner !== field.definition.owner || member.nodes[0].start >= field.start;
    return true;
  });
  return sees;
}

/** Whether the construction of `ancestor` can reach a field that a class below it declares. */
function seesDerivedFields(ancestor: ClassDefinition, definition: ClassDefinition): boolean {
  const chain = lineage(definition);
  const below = chain.slice(0, chain.indexOf(ancestor));
  if (!below.some((each) => instanceMembers(each).some((member) => member.kind === "variable"))) return false;
  const reached = new Set<Node>(constructionOf(ancestor));
  const listeners: MemberDefinition[] = [];
  let dispatches = false;
  const follow = (member: MemberDefinition): void => {
    const versions =
      member.access === "private" ? [member] : chain.flatMap((each) => each.instanceMembers.get(member.name) ?? []);
    for (const version of versions) {
      const parts = version.kind === "accessor" ? [version.getter, version.setter] : [version];
      for (const part of parts) if (part?.kind === "function" && part.node) reached.add(part.node);
    }
  };
  for (const node of reached) {
    const use = instanceUseOf(node);
    if (use.thisEscapes) return true;
    for (const member of use.members) {
      if (member.kind === "variable" && below.includes(member.owner!)) return true;
      dispatches ||= member.name === "dispatchEvent";
      follow(member);
    }
    listeners.push(...use.listeners);
    if (dispatches) listeners.splice(0).forEach(follow);
  }
  return false;
}

/** AS3 runs the field initialisers before `others`, and JavaScript after. */
function orderShows(fields: readonly Variable[], others: readonly Node[], effectsOf: EffectsOf): boolean {
  const first = effectsOf(fields);
  if (!first.reads && !first.writes) return false;
  const second = effectsOf(others);
  return second.writes || (first.writes && second.reads);
}

function storesOwnField(statement: Statement, owner: ClassDefinition, effectsOf: EffectsOf): boolean {
  if (statement.kind !== "ExpressionStatement" || statement.expression.kind !== "Assignment") return false;
  const { target, value } = statement.expression;
  const field = definitionOf(target);
  if (!isOwnMember(target) || field?.kind !== "variable" || field.owner !== owner || usesInstance(value)) return false;
  const effects = effectsOf([value]);
  return (
    !effects.reads &&
    !effects.writes &&
    !contains(value, (node) => node.kind === "Assignment" || node.kind === "Update")
  );
}
