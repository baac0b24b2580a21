/** Makes the definitions of a file, a class or a function body, with `var` and `function` hoisted. */
import { duplicateDefinition } from "../diagnostics/messages/semantics.js";
import type * as tree from "../syntax/tree.js";
import { addTo } from "../util/maps.js";
import { constantAhead } from "./check/constantInitializers.js";
import {
  AccessorEntry,
  ClassEntry,
  Entry,
  FunctionEntry,
  NamespaceEntry,
  VariableEntry,
  type Placement,
} from "./definitions.js";
import { resolveNamespace, statedUri } from "./lookup/namespaces.js";
import { resolveHeritage, resolveSignature, resolveType } from "./lookup/typeNames.js";
import type { Access, Definition, Home } from "./model.js";
import type { Scope } from "./Scope.js";
import type { SourceUnit } from "./SourceUnit.js";

export type Declaration =
  tree.VariableDeclaration | tree.FunctionDeclaration | tree.ClassDeclaration | tree.NamespaceDeclaration;

/** Where one declaration goes. */
interface Site {
  /** The scope that its types and initialisers see. */
  scope: Scope;
  home: Home;
  names: Map<string, Definition[]>;
}

const HOMES: Partial<Record<Scope["kind"], Home>> = { file: "file", package: "package", class: "static" };

export function declareUnit(unit: SourceUnit): void {
  declareStatements(unit.tree.statements, unit.scope);
}

/** Declares what the statements of a file, package block, class or function hold, at any depth. */
export function declareStatements(statements: readonly tree.Statement[], scope: Scope, instance?: Scope): void {
  for (let index = 0; index < statements.length; index++) hoist(statements[index], scope, true, instance);
}

/** `isDirect` is false inside another statement. `instance` is given directly in a class body. */
function hoist(statement: tree.Statement | undefined, scope: Scope, isDirect = false, instance?: Scope): void {
  while (statement) {
    switch (statement.kind) {
      case "VariableDeclaration":
      case "FunctionDeclaration":
      case "ClassDeclaration":
      case "NamespaceDeclaration":
        return declare(statement, siteOf(statement, scope, isDirect ? instance : undefined));
      case "Package":
        return declarePackage(statement, scope);
      case "Import":
        (scope.imports ??= []).push(statement);
        scope.unit.imports.push(statement);
        return scope.unit.notePackage(statement.packageName);
      case "UseNamespace":
        if (isDirect) (scope.uses ??= []).push(...statement.namespaces);
        return;
      case "Spliced":
        for (const inner of statement.statements) hoist(inner, scope, isDirect, instance);
        return;
      case "Block":
        for (const inner of statement.statements) hoist(inner, scope);
        return;
      case "Switch":
        for (const { statements } of statement.cases) for (const inner of statements) hoist(inner, scope);
        return;
      case "Try":
        hoist(statement.block, scope);
        for (const clause of statement.catches) hoist(clause.body, scope);
        statement = statement.finalizer;
        break;
      case "If":
        hoist(statement.whenTrue, scope);
        statement = statement.whenFalse;
        break;
      case "For":
      case "ForIn": {
        const head = statement.kind === "For" ? statement.init : statement.target;
        if (head?.kind === "VariableDeclaration") hoist(head, scope);
        statement = statement.body;
        break;
      }
      case "While":
      case "DoWhile":
      case "Labeled":
      case "With":
        statement = statement.body;
        break;
      default:
        return;
    }
    isDirect = false;
  }
}

function declarePackage(node: tree.Package, outer: Scope): void {
  const scope = outer.child("package");
  scope.packageName = node.name;
  scope.unit.scopes.set(node, scope);
  scope.unit.notePackage(node.name);
  declareStatements(node.body.statements, scope);
}

function siteOf(node: Declaration, scope: Scope, instance: Scope | undefined): Site {
  const isMemberKind = node.kind === "VariableDeclaration" || node.kind === "FunctionDeclaration";
  if (instance && isMemberKind && !node.modifiers.includes("static")) {
    scope.unit.scopes.set(node, instance);
    return { scope: instance, home: "instance", names: scope.owner!.instanceMembers };
  }
  if (scope.kind === "class" && node.kind !== "ClassDeclaration") {
    return { scope, home: "static", names: scope.owner!.staticMembers };
  }
  const home = scope.kind === "class" ? "local" : (HOMES[scope.kind] ?? "local");
  return { scope, home, names: (scope.names ??= new Map()) };
}

function accessOf(node: tree.Attributes, site: Site): Access {
  if (site.home === "local" || site.scope.owner?.isInterface) return "public";
  if (node.namespace) return node.namespace.name === "AS3" ? "public" : "custom";
  for (const word of node.modifiers) if (word === "public" || word === "private" || word === "protected") return word;
  return "internal";
}

function placementOf(node: tree.Attributes, name: string, site: Site): Placement {
  const { scope, home } = site;
  const access = accessOf(node, site);
  return {
    name,
    home,
    access,
    packageName: home === "local" ? "" : scope.packageName,
    owner: home === "instance" || home === "static" ? scope.owner : undefined,
    unit: scope.unit,
    metadata: node.metadata,
    spelling: home === "local" ? undefined : access === "custom" ? node.namespace?.name : access,
    findNamespace: access === "custom" ? () => resolveNamespace(node.namespace!, scope) : undefined,
  };
}

export function localPlacement(name: string, scope: Scope): Placement {
  return { name, home: "local", access: "public", packageName: "", unit: scope.unit };
}

/** The definition already there with this name, in a namespace that is spelt the same: none can be resolved yet. */
function findTwin({ name, spelling }: Pick<Placement, "name" | "spelling">, site: Site): Definition | undefined {
  return site.names.get(name)?.find((other) => other instanceof Entry && other.spelling === spelling);
}

function add(definition: Definition, site: Site): void {
  addTo(site.names, definition.name, definition);
  if (site.home === "file" || site.home === "package") site.scope.unit.definitions.push(definition);
}

/** Outside a class, only the strict dialect minds a second definition. */
function reportDuplicate(name: tree.Name, site: Site, always = false): void {
  const isMember = site.home === "instance" || site.home === "static";
  if (always || isMember || site.scope.strict) site.scope.unit.report(duplicateDefinition(name.text), name);
}

function declare(node: Declaration, site: Site): void {
  switch (node.kind) {
    case "VariableDeclaration":
      for (const variable of node.variables) declareVariable(variable, node, site);
      return;
    case "FunctionDeclaration":
      return declareFunction(node, site);
    case "ClassDeclaration":
      return declareClass(node, site);
    case "NamespaceDeclaration":
      return declareNamespace(node, site);
  }
}

function declareVariable(node: tree.Variable, declaration: tree.VariableDeclaration, site: Site): void {
  const placement = placementOf(declaration, node.name.text, site);
  const twin = findTwin(placement, site);
  if (twin instanceof VariableEntry) {
    twin.nodes.push(node);
    twin.findConstant = undefined;
    node.definition = twin;
    if (site.home === "instance" && site.scope.strict) reportDuplicate(node.name, site);
    return;
  }
  const { scope } = site;
  const variable: VariableEntry = scope.unit.adopt(
    new VariableEntry(placement, () => resolveType(variable.nodes.find((each) => each.annotation)?.annotation, scope)),
  );
  variable.nodes = [node];
  variable.isConst = declaration.isConst;
  if (declaration.isConst && site.home !== "local") variable.findConstant = () => constantAhead(variable, scope);
  node.definition = variable;
  if (twin) reportDuplicate(node.name, site);
  add(variable, site);
  // A variable that shares a function's name is the slot that holds it.
  if (twin?.kind === "function") site.names.get(variable.name)!.reverse();
}

export function functionEntry(node: tree.FunctionNode, placement: Placement, scope: Scope): FunctionEntry {
  const entry: FunctionEntry = scope.unit.adopt(new FunctionEntry(placement, () => resolveSignature(entry, scope)));
  entry.node = node;
  node.definition = entry;
  return entry;
}

function declareFunction(node: tree.FunctionDeclaration, site: Site): void {
  const name = node.name.text;
  const placement = placementOf(node, name, site);
  const { owner } = site.scope;
  if (site.home === "instance" && name === owner?.name && !owner.isInterface && !node.accessor && !node.namespace) {
    if (owner.declaredConstructor) reportDuplicate(node.name, site);
    owner.declaredConstructor = functionEntry(node, { ...placement, access: "public" }, site.scope);
    return;
  }
  const twin = findTwin(placement, site);
  if (node.accessor) {
    const accessor = twin instanceof AccessorEntry ? twin : site.scope.unit.adopt(new AccessorEntry(placement));
    if (accessor !== twin) add(accessor, site);
    else accessor.metadata = [...accessor.metadata, ...node.metadata];
    const isTaken = accessor === twin ? accessor[node.accessor === "get" ? "getter" : "setter"] : twin;
    if (isTaken) reportDuplicate(node.name, site);
    return accessor.attach(functionEntry(node, placement, site.scope), node.accessor);
  }
  if (twin) reportDuplicate(node.name, site);
  if (!(twin instanceof FunctionEntry)) return add(functionEntry(node, placement, site.scope), site);
  twin.node = node;
  node.definition = twin;
}

function declareClass(node: tree.ClassDeclaration, site: Site): void {
  const outer = site.scope;
  const scope = outer.child("class");
  const type = scope.unit.adopt(
    new ClassEntry(
      placementOf(node, node.name.text, site),
      () => resolveHeritage(node, scope),
      () => outer.types.Object,
    ),
  );
  type.node = node;
  type.isInterface = node.isInterface;
  type.isDynamic = node.modifiers.includes("dynamic");
  type.isFinal = node.modifiers.includes("final");
  node.definition = type;
  if (findTwin(type, site)) reportDuplicate(node.name, site, true);
  add(type, site);

  scope.owner = type;
  scope.thisType = undefined;
  const instance = scope.child("instance");
  instance.thisType = type;
  scope.unit.scopes.set(node, scope);
  declareStatements(node.body.statements, scope, instance);
}

function declareNamespace(node: tree.NamespaceDeclaration, site: Site): void {
  const { scope, home } = site;
  const name = node.name.text;
  const isGlobal = (scope.owner?.home ?? home) === "package" && home !== "local";
  const prefix = isGlobal ? scope.packageName : `${scope.unit.modulePath}.as$${home === "local" ? node.start : 0}`;
  const uri = (prefix && `${prefix}:`) + (scope.owner ? `${scope.owner.name}/${name}` : name);
  const namespace = scope.unit.adopt(new NamespaceEntry(placementOf(node, name, site), uri));
  namespace.node = node;
  namespace.findUri = () => node.value && statedUri(node.value, scope);
  node.definition = namespace;
  if (findTwin(namespace, site)) reportDuplicate(node.name, site, true);
  add(namespace, site);
}
