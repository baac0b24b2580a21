/** Where a function's variables are declared: in place with `let` or `const` if hoisting can't show, else at its top. */
import type { Definition, VariableDefinition } from "../semantics/model.js";
import type * as tree from "../syntax/tree.js";
import { flatten, forEachChild } from "../syntax/walk.js";
import { addTo } from "../util/maps.js";
import { isFunction, LOOPS, roleOf } from "./syntaxQueries.js";
import { walk } from "./walk.js";

export interface Locals {
  readonly hoisted: readonly VariableDefinition[];
  readonly inPlace: ReadonlyMap<tree.Variable, "let" | "const">;
  /** Function and namespace declarations inside blocks, which JavaScript would confine to them. */
  readonly buried: readonly (tree.FunctionDeclaration | tree.NamespaceDeclaration)[];
  /** Those of them inside a `with` or a catch clause. They see its scope, and so are made where they stand. */
  readonly enclosed: ReadonlySet<tree.Node>;
  /** Whether no nested function declaration is used above the place where it stands. */
  readonly functionsInOrder: boolean;
  readonly usesThis: boolean;
  readonly argumentsVariable: Definition | undefined;
  isUsed(definition: Definition): boolean;
  isAssigned(definition: Definition): boolean;
}

interface Use {
  readonly at: number;
  readonly writes: boolean;
  /** The outermost nested function that it stands in. */
  readonly closure: tree.FunctionNode | undefined;
}

interface Site {
  readonly variable: tree.Variable;
  readonly declaration: tree.VariableDeclaration;
  /** The node that would confine a `let`; absent where none may stand. */
  readonly container: tree.Node | undefined;
  /** Where the JavaScript binding would be in scope, set or not. */
  readonly scope: tree.Span;
  readonly inLoop: boolean;
}

/** They are wanted only while a function is printed, and would take a sixth of the memory if all were kept. */
let recent = new WeakMap<tree.Node, Locals>();
let recentCount = 0;
const MOST_KEPT = 64;

export function localsOf(node: tree.FunctionNode): Locals {
  let locals = recent.get(node);
  if (locals) return locals;
  if (++recentCount % MOST_KEPT === 0) recent = new WeakMap();
  recent.set(node, (locals = planLocals(node)));
  return locals;
}

function planLocals(node: tree.FunctionNode): Locals {
  const uses = new Map<Definition, Use[]>();
  const sites = new Map<VariableDefinition, Site[]>();
  const nested: (tree.FunctionDeclaration | tree.NamespaceDeclaration)[] = [];
  let usesThis = false;
  let argumentsVariable: Definition | undefined;

  const noteUses = (root: tree.Node, closure: tree.FunctionNode | undefined): void =>
    walk(root, (each, parent) => {
      if (each.kind === "This") usesThis ||= !closure;
      if (!closure && isFunction(each)) return (noteUses(each, each), false);
      if (each.kind !== "Identifier" || each.definition?.home !== "local") return true;
      const { definition } = each;
      if (!closure && definition.kind === "variable" && definition.role === "arguments") argumentsVariable = definition;
      addTo(uses, definition, { at: each.start, writes: roleOf(each, parent) === "write", closure });
      return true;
    });

  const noteDeclarations = (parent: tree.Node, scope: tree.Span, inLoop: boolean): void => {
    // A chain of `else if` may be thousands long.
    let link: tree.Node | undefined = parent;
    while (link) link = noteChildren(link, link === parent ? scope : link, inLoop);
  };

  /** Returns the `if` that follows an `else`, which it leaves to its caller. */
  const noteChildren = (parent: tree.Node, scope: tree.Span, inLoop: boolean): tree.If | undefined => {
    const next = parent.kind === "If" && parent.whenFalse?.kind === "If" ? parent.whenFalse : undefined;
    forEachChild(parent, (child) => {
      if (child.kind === "VariableDeclaration") {
        const container = HOLDS_DECLARATIONS.has(parent.kind) ? parent : undefined;
        const repeats = inLoop || parent.kind === "For" || parent.kind === "ForIn";
        for (const variable of child.variables) {
          addTo(sites, variable.definition, { variable, declaration: child, container, scope, inLoop: repeats });
        }
      } else if (child.kind === "FunctionDeclaration" || child.kind === "NamespaceDeclaration") {
        nested.push(child);
      } else if (HOLDS_STATEMENTS.has(child.kind) && child !== next) {
        noteDeclarations(child, child.kind === "SwitchCase" ? scope : child, inLoop || LOOPS.has(parent.kind));
      }
    });
    return next;
  };

  if (node.body) {
    noteUses(node.body, undefined);
    noteDeclarations(node.body, node.body, false);
  }
  const direct = new Set(nested.length > 0 ? flatten(node.body!.statements) : []);
  const functionNames = new Set(nested.map((each) => each.name.text));
  const variableNames = new Set(
    [...sites.keys(), ...node.parameters.map((each) => each.definition)].map((each) => each.name),
  );
  const functionsInOrder = nested.every(
    (each) =>
      direct.has(each) &&
      each.definition.node === each &&
      !variableNames.has(each.name.text) &&
      (uses.get(each.definition) ?? []).every((use) => use.at > each.start && !use.writes),
  );

  const enclosed = nested.some((each) => !direct.has(each)) ? enclosedFunctions(node.body!) : NONE;
  const hoisted = new Set<VariableDefinition>();
  for (const [definition, declared] of sites) {
    if (
      definition.role !== "variable" ||
      functionNames.has(definition.name) ||
      !fitsBlocks(declared, uses.get(definition) ?? [], functionsInOrder)
    ) {
      hoisted.add(definition);
    }
  }
  // The head of a loop is one declaration or none. A set's iterator sees what is added meanwhile.
  for (const definition of hoisted) {
    for (const { container, declaration } of sites.get(definition)!) {
      if (container?.kind === "For") for (const sibling of declaration.variables) hoisted.add(sibling.definition);
    }
  }
  const inPlace = new Map<tree.Variable, "let" | "const">();
  for (const [definition, declared] of sites) {
    if (hoisted.has(definition)) continue;
    for (const site of declared) inPlace.set(site.variable, isGivenValue(site) ? "const" : "let");
    for (const use of uses.get(definition) ?? [])
      if (use.writes) inPlace.set(siteBefore(use, declared).variable, "let");
  }

  return {
    hoisted: [...hoisted].filter((each) => each.role === "variable" && !functionNames.has(each.name)),
    inPlace,
    buried: nested.filter((each) => !direct.has(each)),
    enclosed,
    functionsInOrder,
    usesThis,
    argumentsVariable,
    isUsed: (definition) => uses.has(definition),
    isAssigned: (definition) => uses.get(definition)?.some((use) => use.writes) ?? false,
  };
}

const NONE: ReadonlySet<tree.Node> = new Set();

export function enclosedFunctions(root: tree.Node): Set<tree.Node> {
  const found = new Set<tree.Node>();
  walk(root, (scope) => {
    if (scope.kind !== "With" && scope.kind !== "Catch") return !isFunction(scope) && scope.kind !== "ClassDeclaration";
    walk(scope.body, (node) => {
      if (node.kind === "FunctionDeclaration") found.add(node);
      return !isFunction(node);
    });
    return false;
  });
  return found;
}

const HOLDS_DECLARATIONS = new Set(["Block", "SwitchCase", "For", "ForIn"]);
const HOLDS_STATEMENTS = new Set([...LOOPS, ..."Block Spliced If Switch SwitchCase Labeled Try Catch With".split(" ")]);

function isGivenValue(site: Site): boolean {
  return site.variable.initializer !== undefined || site.container?.kind === "ForIn";
}

/** Of declarations whose blocks follow one another, the only one that can cover the use. */
function siteBefore({ at }: Use, sites: readonly Site[]): Site {
  let low = 0;
  for (let high = sites.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (sites[middle].variable.start <= at) low = middle;
    else high = middle - 1;
  }
  return sites[low];
}

function covers({ variable, container }: Site, use: Use): boolean {
  if (use.at >= container!.end) return false;
  if (container!.kind === "ForIn") return use.at >= container!.body.start;
  return use.at >= variable.end || (use.closure !== undefined && use.closure === variable.initializer);
}

/** Whether every use sees the value that its own declaration gave, so that each can be a binding of its own. */
function fitsBlocks(sites: readonly Site[], uses: readonly Use[], functionsInOrder: boolean): boolean {
  const isSingle = sites.length === 1 && !sites[0].inLoop;
  for (const [index, site] of sites.entries()) {
    if (!site.container || (!isGivenValue(site) && !isSingle)) return false;
    if (site.container.kind === "ForIn" && site.variable.initializer) return false;
    const previous = sites[index - 1];
    if (previous && site.variable.start < previous.scope.end) return false;
    if (previous && site.scope.start <= previous.scope.start) return false;
  }
  return uses.every((use) => {
    if (use.closure && (!isSingle || (use.closure.kind === "FunctionDeclaration" && !functionsInOrder))) return false;
    return covers(siteBefore(use, sites), use);
  });
}
