import type { Locals } from "../plan/locals.js";
import type { ClassDefinition, Type } from "../semantics/model.js";
import type { Call, Filter, Node, With } from "../syntax/tree.js";
import type { Js } from "./js.js";
import type { Module } from "./module/Module.js";
import type { Code } from "./text/Code.js";

/** The generated variables of one function, or of a module's top level. */
export class Frame {
  readonly temporaries: string[] = [];
  /** Set when a nested `function` needs the method's instance. */
  selfName: string | undefined;
  setsXmlNamespace = false;
}

/** Where the code being printed stands. */
export interface Scope {
  readonly module: Module;
  readonly packageName: string;
  readonly owner: ClassDefinition | undefined;
  /** What AS3's `this` is here. "receiver" is whatever a plain function was called on. */
  readonly thisIs: "instance" | "class" | "global" | "receiver";
  /** The frame of the instance method around this code. */
  readonly method: Frame | undefined;
  readonly frame: Frame;
  /** The function around this code, or the file. */
  readonly root: Node;
  readonly locals: Locals | undefined;
  readonly result: Type;
  /** Script code, or a program that touches prototypes: even the built-ins' members are looked up as Flash does. */
  readonly isExact: boolean;
  /** A catch clause may see what goes wrong here, so untyped operations throw Flash's errors. */
  readonly isGuarded: boolean;
  /** Implicit casts, Vector bounds and the wrap of `++` are kept. */
  readonly checks: boolean;
  /** The variables that hold the objects of the enclosing `with` statements and XML filters. */
  readonly objectScopes: ReadonlyMap<With | Filter, string>;
  readonly printSuperCall?: (call: Call, scope: Scope) => Js;
}

const NO_OBJECT_SCOPES: Scope["objectScopes"] = new Map();

export function moduleScope(module: Module, frame: Frame, packageName: string, isScript: boolean): Scope {
  const isExact = isScript || module.plan.dynamic.usesPrototypes;
  return {
    module,
    packageName,
    owner: undefined,
    thisIs: "global",
    method: undefined,
    frame,
    root: module.unit.tree,
    locals: undefined,
    result: module.types.any,
    isExact,
    isGuarded: isExact,
    checks: module.plan.checks,
    objectScopes: NO_OBJECT_SCOPES,
    printSuperCall: undefined,
  };
}

type ScopeChanges = Partial<Omit<Scope, "module" | "packageName" | "frame" | "root" | "locals" | "isExact">>;

/** A scope inside `outer`. A spread would give the busiest object of the phase many shapes. */
export function innerScope(outer: Scope, changes: ScopeChanges): Scope {
  return {
    module: outer.module,
    packageName: outer.packageName,
    owner: changes.owner ?? outer.owner,
    thisIs: changes.thisIs ?? outer.thisIs,
    method: "method" in changes ? changes.method : outer.method,
    frame: outer.frame,
    root: outer.root,
    locals: outer.locals,
    result: changes.result ?? outer.result,
    isExact: outer.isExact,
    isGuarded: changes.isGuarded ?? outer.isGuarded,
    checks: changes.checks ?? outer.checks,
    objectScopes: changes.objectScopes ?? outer.objectScopes,
    printSuperCall: changes.printSuperCall ?? outer.printSuperCall,
  };
}

export function temporary({ frame, module }: Scope): string {
  const name = module.generatedName(frame.temporaries.length === 0 ? "temp" : `temp${frame.temporaries.length + 1}`);
  frame.temporaries.push(name);
  return name;
}

export function declareTemporaries(frame: Frame, module: Module): Code[] {
  if (frame.temporaries.length === 0) return [];
  return [`let ${frame.temporaries.map((name) => name + module.typeScript(": any")).join(", ")};`];
}

/** The instance whose members are in scope. */
export function instanceOf({ thisIs, method, module }: Scope): string {
  return thisIs === "receiver" && method ? (method.selfName ??= module.generatedName("self")) : "this";
}

export function withObjectScope(scope: Scope, node: With | Filter, stem: string): [Scope, string] {
  const depth = scope.objectScopes.size;
  const name = scope.module.generatedName(depth === 0 ? stem : `${stem}${depth + 1}`);
  return [innerScope(scope, { objectScopes: new Map(scope.objectScopes).set(node, name) }), name];
}
