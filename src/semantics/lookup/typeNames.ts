/** Resolves type annotations, and the signatures and supertypes made of them. */
import * as messages from "../../diagnostics/messages/semantics.js";
import { trimmed } from "../../syntax/nodes.js";
import type * as tree from "../../syntax/tree.js";
import { flatten } from "../../syntax/walk.js";
import { hintForType } from "../check/hints.js";
import type { Heritage } from "../definitions.js";
import type { ClassDefinition, Definition, FunctionDefinition, Signature, Type } from "../model.js";
import type { Scope } from "../Scope.js";
import { ANY, dottedName, VOID } from "../types.js";
import { findImported, findQualified, findRivalImport, guessMissing } from "./packages.js";
import { choose } from "./visibility.js";

/** Annotates the node too. No annotation, or one that names no type, gives `*`. */
export function resolveType(node: tree.TypeNode | undefined, scope: Scope): Type {
  if (!node) return ANY;

  if (node.kind === "NamedType") return (node.type = resolveNamedType(node, scope));
  return (node.type = scope.unit.analysis.library.vectorOf(resolveType(node.element, scope)));
}

function resolveNamedType(node: tree.NamedType, scope: Scope): Type {
  const { name, packageName } = node;
  if (name === "*" || name === "") return ANY;
  if (name === "void") return VOID;
  const { unit } = scope;
  const definition = packageName ? findQualified(packageName, name, scope, true) : findTypeName(name, scope);
  if (definition?.kind !== "class") {
    const written = dottedName(packageName, name);
    unit.report(
      definition ? messages.notAType(written) : messages.unknownType(written, hintForType(name, scope)),
      node,
    );
    return ANY;
  }
  unit.use(definition, node);
  if (!packageName) reportRivalImport(definition, scope, node);
  return definition;
}

/** Variables and members never hide a type, so `var Sound:Sound` works. */
export function findTypeName(name: string, scope: Scope): Definition | undefined {
  for (let each: Scope | undefined = scope; each; each = each.parent) {
    const declared = each.names?.get(name)?.find(isClass);
    if (declared) return declared;
  }
  const candidates = findImported(name, scope);
  return choose(candidates, { name, scope, usage: "read", qualifier: undefined }) ?? guessMissing(name, scope);
}

function isClass({ kind }: Definition): boolean {
  return kind === "class";
}

export function reportRivalImport(definition: Definition, scope: Scope, span: tree.Span): void {
  if (definition.home !== "package" || definition.unit === scope.unit) return;
  const rival = findRivalImport(definition, scope);
  if (!rival) return;
  const choices = [definition, rival].map((each) => dottedName(each.packageName, each.name));
  scope.unit.report(messages.ambiguousName(definition.name, choices), span);
}

export function resolveSignature(definition: FunctionDefinition, scope: Scope): Signature {
  const node = definition.node!;
  const parameters: Type[] = [];
  let required = 0;
  for (const parameter of node.parameters) {
    if (parameter.isRest) continue;
    parameters.push(resolveType(parameter.annotation, scope));
    if (!parameter.initializer) required = parameters.length;
  }
  const result = definition.owner?.construct === definition ? VOID : resolveType(node.returnType, scope);
  return { parameters: trimmed(parameters), required, hasRest: parameters.length < node.parameters.length, result };
}

/** Leaves out, and reports, a supertype of the wrong kind. */
export function resolveHeritage(node: tree.ClassDeclaration, scope: Scope): Heritage {
  const supertype = (name: tree.TypeNode, wantsInterface: boolean): ClassDefinition[] => {
    const type = resolveType(name, scope);
    if (type.kind === "special") return [];
    if (type.missing || type.isInterface === wantsInterface) return [type];
    scope.unit.report(wantsInterface ? messages.notAnInterface(type.name) : messages.extendsInterface(type.name), name);
    return [];
  };
  const interfaces = node.interfaces.flatMap((name) => supertype(name, true));
  const [base = scope.types.Object] = node.base ? supertype(node.base, false) : bindableBase(node, scope);
  return { base: node.isInterface ? undefined : base, interfaces };
}

/** mxmlc makes a dispatcher of a class that has `[Bindable]` with no event, on itself or on an instance member. */
function bindableBase(node: tree.ClassDeclaration, scope: Scope): ClassDefinition[] {
  const isBindable = (each: tree.Statement): boolean =>
    "metadata" in each &&
    !each.modifiers.includes("static") &&
    each.metadata.some(({ name, args }) => name === "Bindable" && args.length === 0);
  if (![node, ...flatten(node.body.statements)].some(isBindable)) return [];
  // A class that dispatches for itself is left as it is.
  if (node.definition.instanceMembers.has("dispatchEvent")) return [];
  const dispatcher = scope.unit.analysis.library.provided("flash.events", "EventDispatcher");
  return dispatcher?.kind === "class" ? [dispatcher] : [];
}
