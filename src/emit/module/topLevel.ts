/** What a package block, or the file outside it, holds. */
import { factsOf } from "../../plan/facts.js";
import { enclosedFunctions } from "../../plan/localDeclarations.js";
import { isFunction, isLooseStatement } from "../../plan/syntaxQueries.js";
import { walk } from "../../plan/walk.js";
import type { Definition, VariableDefinition } from "../../semantics/model.js";
import { qualifiedName } from "../../semantics/types.js";
import type { FunctionDeclaration, NamespaceDeclaration, Statement, VariableDeclaration } from "../../syntax/tree.js";
import { metadataComments, strayMetadata } from "../classes/attributes.js";
import { printClass } from "../classes/class.js";
import { printNamespaceValue } from "../classes/fields.js";
import { printInterface } from "../classes/interface.js";
import { buriedDeclarations, printPlainFunction } from "../functions/closures.js";
import { declareWithDefault } from "../functions/function.js";
import type { Scope } from "../Scope.js";
import { printStatement } from "../statements/statement.js";
import { printVariables, typeAndValue } from "../statements/variables.js";
import { joined, quoted, type Code } from "../text/Code.js";
import { separatorAt } from "../text/layout.js";
import type { Module } from "./Module.js";

function exportOf(definition: Definition): string {
  return definition.home === "package" ? "export " : "";
}

/** `classScope` is for classes, and `scope` for the script around them. */
export function printTopLevel(node: Statement, scope: Scope, classScope: Scope): Code {
  switch (node.kind) {
    case "ClassDeclaration":
      return (node.isInterface ? printInterface : printClass)(node, exportOf(node.definition), classScope);
    case "FunctionDeclaration":
    case "NamespaceDeclaration":
      return printDefinition(node, scope);
    case "VariableDeclaration":
      return declaresInPlace(scope.module) ? printGlobalVariables(node, scope) : printVariables(node, scope);
    case "Empty":
      return "";
    case "Omitted":
      return strayMetadata(node, scope);
    default:
      return printStatement(node, scope);
  }
}

function printDefinition(node: FunctionDeclaration | NamespaceDeclaration, scope: Scope): Code {
  const { module } = scope;
  const name = module.names.of(node.definition);
  const start = [metadataComments(node, scope), exportOf(node.definition)];
  if (node.kind === "NamespaceDeclaration") {
    if (node.definition.node !== node) return "";
    // Classes may name it before the place where it stands.
    const declaration = [start, `const ${name} = `, printNamespaceValue(node, scope), ";"];
    if (module.unit.definitions.length === 1) return declaration;
    module.preamble.push(declaration);
    return "";
  }
  const isReplaced = node.definition.node !== node && !enclosedFunctions(scope.root).has(node.definition.node!);
  if (isReplaced) return "";
  if (node.body) return [start, printPlainFunction(node, name, scope)];
  const what = quoted(`the native function ${qualifiedName(node.definition)}`);
  return [
    start,
    `function ${name}(..._args${module.typeScript(": any[]")})${module.typeScript(": any")} { return ${module.helper("throwNotProvided")}(${what}); }`,
  ];
}

function variablesOf(module: Module): VariableDefinition[] {
  return module.unit.definitions.filter((each) => each.kind === "variable");
}

/** Whether nothing can run, and so see a variable, before its declaration has. */
export function declaresInPlace(module: Module): boolean {
  if (!inPlaceByModule.has(module)) inPlaceByModule.set(module, nothingRunsFirst(module));
  return inPlaceByModule.get(module)!;
}

const inPlaceByModule = new WeakMap<Module, boolean>();

function nothingRunsFirst(module: Module): boolean {
  if (factsOf(module.unit).hasScript) return false;
  const variables = variablesOf(module);
  const isSimple = ({ nodes }: VariableDefinition): boolean =>
    nodes.length === 1 && (!nodes[0].initializer || nodes[0].initializer.constant !== undefined);
  return variables.every(isSimple) || (module.unit.definitions.length === 1 && variables[0].nodes.length === 1);
}

function printGlobalVariables(node: VariableDeclaration, scope: Scope): Code {
  const { module } = scope;
  const declarations = node.variables.map((variable) => {
    const { definition } = variable;
    const keyword = definition.isConst && variable.initializer ? "const " : "let ";
    return [
      exportOf(definition),
      keyword,
      module.spelled(variable.name, module.names.of(definition)),
      typeAndValue(variable, scope),
      ";",
    ];
  });
  return [metadataComments(node, scope), joined(declarations, separatorAt(module.text, node.modifiersStart))];
}

/** Variables, and functions inside blocks, exist from the start of an AS3 script. */
export function hoistedDeclarations(statements: readonly Statement[], scope: Scope): Code[] {
  const { module } = scope;
  const lines: Code[] = [];
  const functionNames = new Set<string>();
  const buried: (FunctionDeclaration | NamespaceDeclaration)[] = [];
  for (const statement of statements.filter(isLooseStatement)) {
    walk(statement, (node) => {
      if (node.kind === "FunctionDeclaration" || node.kind === "NamespaceDeclaration") buried.push(node);
      if (node.kind === "ClassDeclaration") lines.push(printTopLevel(node, scope, scope));
      return !isFunction(node) && node.kind !== "ClassDeclaration";
    });
  }
  const nameOf = (node: FunctionDeclaration | NamespaceDeclaration): string => module.names.of(node.definition);
  lines.push(
    ...buriedDeclarations(buried, enclosedFunctions(scope.root), nameOf, (node) => printDefinition(node, scope), scope),
  );
  for (const each of statements)
    if (each.kind === "FunctionDeclaration") functionNames.add(module.names.of(each.definition));
  for (const variable of declaresInPlace(module) ? [] : variablesOf(module)) {
    const name = module.names.of(variable);
    if (!functionNames.has(name)) lines.push([exportOf(variable), declareWithDefault(name, variable, scope)]);
  }
  return lines.filter((line) => line !== "");
}

/** The package variables that another file assigns to, which it can only do through a function of this module. */
export function variablesWithSetters(module: Module): VariableDefinition[] {
  const { unit, plan } = module;
  const isAssignedElsewhere = (variable: Definition): boolean =>
    plan.program.units.some((other) => other !== unit && plan.factsOf(other).assignedVariables.has(variable));
  return variablesOf(module).filter((each) => each.home === "package" && !each.isConst && isAssignedElsewhere(each));
}

export function closingDeclarations(module: Module): Code[] {
  const { names, plan } = module;
  const lines: Code[] = variablesWithSetters(module).map((variable) => {
    const value = module.generatedName("value");
    const type = module.annotation(variable.type);
    return `export function ${names.setterOf(variable)}(${value}${type})${type} { return (${names.of(variable)} = ${value}); }`;
  });
  for (const each of plan.declarations.findsByName ? module.unit.definitions : []) {
    if (each.home !== "package" || each.kind === "class" || each.kind === "accessor") continue;
    lines.push(`${module.helper("declareDefinition")}(${quoted(qualifiedName(each))}, () => ${names.of(each)});`);
  }
  return lines;
}

/** The file's global object, through which `this.name` reaches what the file defines. */
export function declareGlobalObject(module: Module, name: string): Code {
  const value = module.generatedName("value");
  const visible = new Map(
    module.unit.definitions
      .filter((each) => each.kind !== "accessor" && each.access !== "custom")
      .map((each) => [each.name, each]),
  );
  const bindings = (factsOf(module.unit).hasScript || visible.size > 1 ? [...visible.values()] : []).flatMap((each) => {
    const local = module.names.of(each);
    const getter = `get ${each.name}()${module.typeScript(": any")} { return ${local}; }`;
    return each.kind === "variable" && !each.isConst
      ? [getter, `set ${each.name}(${value}) { ${local} = ${value}; }`]
      : getter;
  });
  const table = bindings.length > 0 ? `{\n  ${bindings.join(",\n  ")},\n}` : "";
  return `const ${name}${module.typeScript(": any")} = ${module.helper("scriptGlobal")}(${table});`;
}
