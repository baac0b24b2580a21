/** Where a function's variables are declared: in place with `let` or `const` if hoisting can't show, else at its top. */
import type { Definition, VariableDefinition } from "../semantics/model.js";
import type * as tree from "../syntax/tree.js";
import { flatten } from "../syntax/walk.js";
import { enclosedFunctions, LocalDeclarations, type Nested, type Site } from "./localDeclarations.js";
import { LocalUses, type Use } from "./localUses.js";

const NONE: readonly never[] = [];
const NO_NODES: ReadonlySet<tree.Node> = new Set();
const NOTHING_IN_PLACE: Locals["inPlace"] = new Map();

export class Locals {
  hoisted: readonly VariableDefinition[] = NONE;
  inPlace: ReadonlyMap<tree.Variable, "let" | "const"> = NOTHING_IN_PLACE;
  /** Function and namespace declarations inside blocks, which JavaScript would confine to them. */
  buried: readonly Nested[] = NONE;
  /** Those of them inside a `with` or a catch clause. They see its scope, and so are made where they stand. */
  enclosed = NO_NODES;
  /** Whether no nested function declaration is used above the place where it stands. */
  functionsInOrder = true;
  private readonly node: tree.FunctionNode;
  private knownUses: LocalUses | undefined;

  constructor(node: tree.FunctionNode) {
    this.node = node;
    const { sites, nested } = new LocalDeclarations(node);
    if (nested.length > 0) this.placeFunctions(nested, [...(sites?.keys() ?? [])]);
    if (sites) this.placeVariables(sites, nested.length > 0 ? new Set(nested.map(({ name }) => name.text)) : undefined);
  }

  get usesThis(): boolean {
    return this.uses.usesThis;
  }

  get argumentsVariable(): Definition | undefined {
    return this.node.definition.mayUseArguments ? this.uses.argumentsVariable : undefined;
  }

  isUsed(definition: Definition): boolean {
    return this.uses.of(definition).length > 0;
  }

  isAssigned(definition: Definition): boolean {
    return this.uses.of(definition).some((use) => use.writes);
  }

  /** Most functions declare nothing, and are never searched. */
  private get uses(): LocalUses {
    return (this.knownUses ??= new LocalUses(this.node));
  }

  private placeFunctions(nested: readonly Nested[], variables: readonly Definition[]): void {
    const { body, parameters } = this.node;
    const direct = new Set(flatten(body!.statements));
    const variableNames = new Set([...variables, ...parameters.map((each) => each.definition)].map(({ name }) => name));
    this.functionsInOrder = nested.every(
      (each) =>
        direct.has(each) &&
        each.definition.node === each &&
        !variableNames.has(each.name.text) &&
        this.uses.of(each.definition).every((use) => use.at > each.start && !use.writes),
    );
    this.buried = nested.filter((each) => !direct.has(each));
    if (this.buried.length > 0) this.enclosed = enclosedFunctions(body!);
  }

  private placeVariables(sites: Map<VariableDefinition, Site[]>, functionNames: Set<string> | undefined): void {
    const { uses } = this;
    const isOwnSlot = ({ role, name }: VariableDefinition): boolean => role === "variable" && !functionNames?.has(name);
    const hoisted = new Set<VariableDefinition>();
    sites.forEach((declared, definition) => {
      if (!isOwnSlot(definition) || !fitsBlocks(declared, uses.of(definition), this.functionsInOrder))
        hoisted.add(definition);
    });
    // The head of a loop is one declaration or none. A set's iterator sees what is added meanwhile.
    for (const definition of hoisted) {
      for (const { container, declaration } of sites.get(definition)!) {
        if (container?.kind === "For") for (const sibling of declaration.variables) hoisted.add(sibling.definition);
      }
    }
    const inPlace = new Map<tree.Variable, "let" | "const">();
    sites.forEach((declared, definition) => {
      if (hoisted.has(definition)) return;
      for (const site of declared) inPlace.set(site.variable, isGivenValue(site) ? "const" : "let");
      for (const use of uses.of(definition)) if (use.writes) inPlace.set(siteBefore(use, declared).variable, "let");
    });
    this.inPlace = inPlace;
    if (hoisted.size > 0) this.hoisted = [...hoisted].filter(isOwnSlot);
  }
}

/** A closure's are asked for several times in a row. Keeping all would take a sixth of the memory. */
let latest: { node: tree.FunctionNode; locals: Locals } | undefined;

export function localsOf(node: tree.FunctionNode): Locals {
  if (latest?.node !== node) latest = { node, locals: new Locals(node) };
  return latest.locals;
}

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
  for (let index = 0; index < sites.length; index++) {
    const site = sites[index];
    if (!site.container || (!isGivenValue(site) && !isSingle)) return false;
    if (site.container.kind === "ForIn" && site.variable.initializer) return false;
    const previous = index > 0 ? sites[index - 1] : undefined;
    if (previous && site.variable.start < previous.scope.end) return false;
    if (previous && site.scope.start <= previous.scope.start) return false;
  }
  return uses.every((use) => {
    if (use.closure && (!isSingle || (use.closure.kind === "FunctionDeclaration" && !functionsInOrder))) return false;
    return covers(siteBefore(use, sites), use);
  });
}
