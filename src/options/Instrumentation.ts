/** Works out which calls the options strip or redirect, and which functions are the user's hooks. */
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import * as messages from "../diagnostics/messages/options.js";
import { definitionOf } from "../plan/syntaxQueries.js";
import { walk } from "../plan/walk.js";
import type { SourcePath } from "../project/SourcePath.js";
import type { Definition, FunctionDefinition, Program, Unit } from "../semantics/model.js";
import { dottedName, splitDottedName } from "../semantics/types.js";
import type { Call } from "../syntax/tree.js";
import type { ProgramOptions } from "./ProgramOptions.js";

export interface Instrumentation {
  /** A call maps to its handler, or to null if it is stripped. */
  readonly calls: ReadonlyMap<Call, FunctionDefinition | null>;
  readonly onEnter: FunctionDefinition | undefined;
  readonly onLeave: FunctionDefinition | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** False for the complaint that a stripped or redirected function doesn't exist, since it no longer matters. */
  stillApplies(diagnostic: Diagnostic): boolean;
}

/** What a handler or a hook is told of its caller: the class, the method, the file and the line. */
const PLACE_TYPES = [["String"], ["String"], ["String"], ["int", "uint", "Number"]];
export const PLACE_LENGTH: number = PLACE_TYPES.length;

export function changesCode({ calls, onEnter, onLeave }: Instrumentation): boolean {
  return calls.size > 0 || onEnter !== undefined || onLeave !== undefined;
}

function handlerNames({ redirectCalls = {}, onEnter, onLeave }: ProgramOptions): string[] {
  return [...Object.values(redirectCalls), onEnter ?? [], onLeave ?? []].flat();
}

/** The files of the handlers and hooks, which nothing in the program need name. */
export function handlerFiles(options: ProgramOptions, sourcePath: SourcePath): string[] {
  return handlerNames(options).flatMap(
    (name) => sourcePath.findQualified(splitDottedName(name)[0]) ?? sourcePath.findQualified(name) ?? [],
  );
}

export function instrument(program: Program, options: ProgramOptions): Instrumentation {
  const diagnostics: Diagnostic[] = [];
  const handlerNamed = (name: string | undefined, takesArguments: boolean): FunctionDefinition | undefined => {
    if (name === undefined) return undefined;
    const handler = findFunction(program, name);
    if (handler && fits(handler, takesArguments)) return handler;
    diagnostics.push(handler ? messages.wrongHandlerSignature(name, takesArguments) : messages.noSuchHandler(name));
    return undefined;
  };
  const rules = new Map<string, FunctionDefinition | null>();
  for (const [name, handler] of Object.entries(options.redirectCalls ?? {}))
    rules.set(name, handlerNamed(handler, true) ?? null);
  for (const name of options.stripCalls ?? []) rules.set(name, null);

  const calls = new Map<Call, FunctionDefinition | null>();
  const excused = new Set<string>();
  const unused = new Set(rules.keys());
  const visit = (call: Call, unit: Unit): void => {
    const name = namesOfCallee(call, program).find((each) => rules.has(each));
    if (name === undefined) return;
    unused.delete(name);
    const handler = rules.get(name)!;
    if (handler?.unit === unit) return;
    calls.set(call, handler);
    excused.add(placeKey(unit.source.locate(call.callee.start)));
  };
  for (const unit of rules.size > 0 ? program.units : []) {
    walk(unit.tree, (node) => void (node.kind === "Call" && visit(node, unit)));
  }
  diagnostics.push(...[...unused].map(messages.neverCalled));

  return {
    calls,
    onEnter: handlerNamed(options.onEnter, false),
    onLeave: handlerNamed(options.onLeave, false),
    diagnostics,
    stillApplies: ({ code, location }) =>
      !(location && (code === "unknown-name" || code === "missing-api") && excused.has(placeKey(location))),
  };
}

function placeKey({ path, line, column }: { path: string; line: number; column: number }): string {
  return `${path}:${line}:${column}`;
}

/** The names that an option may give a call's function, the fullest first. "trace" alone is never a method. */
function namesOfCallee({ callee }: Call, program: Program): string[] {
  const definition = definitionOf(callee);
  if (!definition) return callee.kind === "Identifier" ? [callee.name] : [];
  if (definition.kind === "class" || definition.home === "local") return [];
  const { owner, packageName, name } = definition;
  if (!owner) return [dottedName(packageName, name), name];
  const names: string[] = [];
  for (
    let each: Definition | undefined = definition;
    each?.owner;
    each = "overrides" in each ? each.overrides : undefined
  )
    names.push(`${dottedName(each.packageName, each.owner.name)}.${name}`, `${each.owner.name}.${name}`);
  return program.find(name) ? names : [...names, name];
}

function findFunction(program: Program, dotted: string): FunctionDefinition | undefined {
  const [prefix, name] = splitDottedName(dotted);
  const owner = prefix ? program.find(prefix) : undefined;
  const found = owner?.kind === "class" ? owner.staticMembers.get(name)?.[0] : program.find(dotted);
  return found?.kind === "function" && found.unit && found.access === "public" ? found : undefined;
}

function fits({ signature: { parameters, hasRest } }: FunctionDefinition, takesArguments: boolean): boolean {
  const takesPlace = parameters.every(({ tag }, index) => PLACE_TYPES[index]?.concat("any", "Object").includes(tag));
  return takesPlace && (hasRest || !takesArguments);
}
