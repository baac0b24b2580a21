/** Lays a file out as a module: the package block unwrapped, and its parts in an order that JavaScript can load. */
import { factsOf } from "../../plan/facts.js";
import { isLooseStatement } from "../../plan/syntaxQueries.js";
import { qualifiedName, supertypesOf } from "../../semantics/types.js";
import type { Span, Statement } from "../../syntax/tree.js";
import { declareTemporaries, Frame, moduleScope } from "../Scope.js";
import { Dedented, quoted, span, type Code } from "../text/Code.js";
import { indentAt, separatorAt } from "../text/layout.js";
import type { Module } from "./Module.js";
import {
  closingDeclarations,
  declareGlobalObject,
  declaresInPlace,
  hoistedDeclarations,
  printTopLevel,
} from "./topLevel.js";

/** A top-level statement with the comments and space above it. The last of each list has only those. */
interface Item {
  readonly lead: Span;
  readonly statement: Statement | undefined;
  readonly packageName: string | undefined;
  readonly indent: string;
}

export interface ModuleText {
  /** The comments that open the file. The imports go between this and the body. */
  readonly head: Span;
  readonly body: Code;
}

export function printModule(module: Module): ModuleText {
  const { unit, text, plan } = module;
  const { tree } = unit;
  const opening = tree.statements[0]?.kind === "Package" ? tree.statements[0].start : 0;
  const items = itemsOf(tree.statements, span(opening, tree.end), undefined, "", text);
  const statements = items.flatMap((item) => item.statement ?? []);
  const frame = new Frame();
  const { hasScript } = factsOf(unit);
  const hoisted = hoistedDeclarations(statements, moduleScope(module, frame, "", hasScript));

  const body: Code[] = [];
  let hasStarted = false;
  const starter = unit.definitions.find((each) => each.kind === "class" && plan.statics.startsScript(each));
  const ordered = [...inLoadOrder(items, module)];
  const waits = ({ statement }: Item): boolean =>
    starter !== undefined && statement !== undefined && runs(statement, module);
  for (const { lead, statement, packageName, indent } of [
    ...ordered.filter((item) => !waits(item)),
    ...ordered.filter(waits),
  ]) {
    const scope = moduleScope(module, frame, packageName ?? "", hasScript);
    const code = statement ? printTopLevel(statement, scope, moduleScope(module, frame, packageName ?? "", false)) : "";
    const comments = text.slice(lead.start, lead.end);
    if (code === "" && comments.trim() === "") continue;
    const start = body.length === 0 ? lead.end - comments.trimStart().length : lead.start;
    const end = code === "" ? lead.start + comments.trimEnd().length : lead.end;
    if (hasScript && !hasStarted && statement && runs(statement, module)) {
      hasStarted = true;
      if (starter) body.push(`\n\n${module.helper("afterStart")}(${module.nameOf(starter)}, () => {`);
      body.push(startClasses(module));
    }
    const needsBreak = code === "" ? comments.includes("//") : false;
    body.push(
      new Dedented(indent, [body.length > 0 && comments === "" ? "\n" : span(start, end), code]),
      needsBreak && !statement ? "\n" : "",
    );
    if (needsBreak && statement && !/^[ \t]*\n/.test(text.slice(statement.end, statement.end + 80))) body.push("\n");
  }
  if (starter && hasStarted) body.push("\n});");
  const closing = closingDeclarations(module);
  if (plan.declarations.findsByName) loadAllNamed(module);
  const globalObject = module.globalObjectName ? [declareGlobalObject(module, module.globalObjectName)] : [];
  const preamble = [...module.preamble, ...declareTemporaries(frame, module), ...hoisted, ...globalObject];
  return {
    head: span(0, opening),
    body: [
      preamble.map((line) => [line, "\n"]),
      preamble.length > 0 ? "\n" : "",
      body,
      "\n",
      closing.map((line) => [line, "\n"]),
    ],
  };
}

/** A definition can be found by name only once its module has loaded. */
function loadAllNamed(module: Module): void {
  const { unit, plan, imports } = module;
  for (const name of factsOf(unit).soughtNames) {
    const sought = plan.program.find(name);
    if (sought?.kind !== "function" || !sought.runtime) continue;
    module.preamble.push(
      `${module.helper("declareDefinition")}(${quoted(qualifiedName(sought))}, () => ${module.nameOf(sought)});`,
    );
  }
  for (const dependency of unit.dependencies) imports.load(dependency);
  for (const name of factsOf(unit).spelledNames) {
    const definition = name.startsWith("flash.") ? plan.program.find(name) : undefined;
    if (definition?.kind === "class" && definition.runtime?.module) imports.load(definition.runtime.module);
  }
}

function itemsOf(
  statements: readonly Statement[],
  area: Span,
  packageName: string | undefined,
  indent: string,
  text: string,
): Item[] {
  const items: Item[] = [];
  let at = area.start;
  for (const statement of statements) {
    const lead = span(at, statement.start);
    at = statement.end;
    const holdsClasses =
      statement.kind === "Block" && statement.statements.some((each) => each.kind === "ClassDeclaration");
    const isGroup = statement.kind === "Package" || statement.kind === "Spliced" || holdsClasses;
    items.push({ lead, statement: isGroup ? undefined : statement, packageName, indent });
    if (statement.kind === "Spliced")
      items.push(...itemsOf(statement.statements, statement.content, packageName, indent, text));
    const body = statement.kind === "Package" ? statement.body : holdsClasses ? statement : undefined;
    if (!body) continue;
    const name = statement.kind === "Package" ? statement.name : packageName;
    const last = body.statements.at(-1);
    const inner = last && separatorAt(text, last.start) !== " " ? indentAt(text, last.start) : "";
    items.push(...itemsOf(body.statements, span(body.start + 1, body.end - 1), name, inner, text));
  }
  return [...items, { lead: span(at, area.end), statement: undefined, packageName, indent }];
}

function runs(statement: Statement, module: Module): boolean {
  return isLooseStatement(statement) || (statement.kind === "VariableDeclaration" && !declaresInPlace(module));
}

/** Source order, but with each class after its bases, and code that runs after every class. */
function inLoadOrder(items: readonly Item[], module: Module): Set<Item> {
  const ordered = new Set<Item>();
  const isClass = (item: Item): boolean => item.statement?.kind === "ClassDeclaration";
  const lastClass = items.findLastIndex(isClass);
  const classItems = new Map(items.filter(isClass).map((item) => [item.statement, item]));
  const postponed: Item[] = [];
  for (const [index, item] of items.entries()) {
    const { statement } = item;
    if (index < lastClass && statement && runs(statement, module)) {
      postponed.push(item);
      continue;
    }
    const add = (each: Item | undefined): void => {
      if (each?.statement?.kind === "ClassDeclaration" && !ordered.has(each)) {
        for (const above of supertypesOf(each.statement.definition))
          if (above.node !== each.statement) add(classItems.get(above.node));
      }
      if (each) ordered.add(each);
    };
    add(item);
    if (index === lastClass) postponed.forEach(add);
  }
  return ordered;
}

/** A script starts the classes of its file before it runs. */
function startClasses(module: Module): Code {
  const waiting = module.unit.definitions.filter(
    (each) => each.kind === "class" && module.plan.statics.waitsForFirstUse(each),
  );
  return waiting.map((each) => `\n${module.helper("startClass")}(${module.nameOf(each)});\n`);
}
