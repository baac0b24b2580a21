/** One pass over each file, noting what the whole-program choices depend on. */
import type { Definition, Unit } from "../semantics/model.js";
import { isNumeric } from "../semantics/types.js";
import type { Call, Expression, Identifier, Index, Member, Node, Selector, Statement } from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { addTo } from "../util/maps.js";
import { empties, isList } from "./ListUses.js";
import { definitionOf, isLooseStatement, literalKey, roleOf, topLevelStatements } from "./syntaxQueries.js";
import { isUntyped } from "./typeQueries.js";
import { UnitFacts, type DynamicSite } from "./UnitFacts.js";
import { contains, walk } from "./walk.js";

const factsByUnit = new WeakMap<Unit["tree"], UnitFacts>();

export function factsOf(unit: Unit): UnitFacts {
  let facts = factsByUnit.get(unit.tree);
  if (!facts) factsByUnit.set(unit.tree, (facts = gather(unit)));
  return facts;
}

function gather(unit: Unit): UnitFacts {
  const facts = new UnitFacts();
  facts.hasScript = topLevelStatements(unit.tree.statements).some(
    (each) => isLooseStatement(each) || callsAtLoad(each),
  );
  walk(unit.tree, (node, parent) => note(facts, node, parent));
  return facts;
}

function callsAtLoad(statement: Statement): boolean {
  if (statement.kind !== "VariableDeclaration" || statement.variables[0]?.definition.home !== "file") return false;
  return contains(statement, (node) => node.kind === "Call" && definitionOf(node.callee)?.kind !== "class");
}

function note(facts: UnitFacts, node: Node, parent: Node | undefined): void {
  switch (node.kind) {
    case "Identifier":
    case "Member":
    case "Selector":
      return noteName(facts, node, parent);
    case "Index":
      return noteIndex(facts, node, parent);
    case "Variable":
      if (node.definition.home === "local") facts.localNames.add(node.name.text);
      if (node.definition.type.kind === "class") facts.mentions.add(node.definition.type);
      if (node.initializer) noteStore(facts, node.definition, node.initializer);
      return;
    case "FunctionExpression":
    case "FunctionDeclaration":
      if (node.kind === "FunctionExpression") facts.escapingFunctions.add(node.definition);
      if (node.name && node.definition.home === "local") facts.localNames.add(node.name.text);
      return;
    case "Assignment":
      if (isList(node.target.type)) facts.lists.noteParent(node, parent);
      return noteStore(facts, definitionOf(node.target), node.operator === "||" || !node.operator ? node.value : node);
    case "Update":
      return noteStore(facts, definitionOf(node.operand), node);
    case "For":
    case "While":
    case "DoWhile":
      facts.loops.push(node);
      return;
    case "ForIn": {
      facts.loops.push(node);
      const { target } = node;
      const variable = target.kind === "VariableDeclaration" ? target.variables[0].definition : definitionOf(target);
      if (variable?.kind === "variable" && isList(variable.type)) facts.lists.noteMention(variable, node, undefined);
      return noteStore(facts, variable, undefined);
    }
    case "Import":
      facts.spelledNames.add(`${node.packageName}.${node.name}`);
      return;
    case "StringLiteral":
      if (parent?.kind === "Call" && definitionOf(parent.callee)?.name === "getDefinitionByName") {
        facts.soughtNames.add(node.value.replace("::", "."));
      }
      if (node.value.startsWith("flash.")) facts.spelledNames.add(node.value.replace("::", "."));
      return;
    case "Try":
      if (node.catches.length > 0) facts.guardedBlocks.push(node.block);
      return;
    case "Binary":
      if (node.operator === "in") noteSite(facts, node.right, literalKey(node.left), "test", undefined);
      return;
    case "New":
    case "Call":
      if (isList(node.callee.kind === "Member" ? node.callee.object.type : node.type))
        facts.lists.noteParent(node, parent);
      if (node.args.length === 1 && node.type.tag === "Array" && definitionOf(node.callee) === node.type)
        facts.reshaped.push(node);
      if (node.kind === "New" && definitionOf(node.callee)?.kind !== "class") facts.valueConstructions.push(node);
      return noteArguments(facts, definitionOf(node.callee), node.args, node.kind === "New");
    case "ArrayLiteral":
      if (node.elements.includes(undefined)) facts.reshaped.push(node);
      return;
    case "XmlLiteral":
    case "VectorLiteral":
    case "TypeApplication":
      if (node.type?.kind === "class") facts.mentions.add(node.type);
      if (node.kind === "VectorLiteral") facts.lists.noteParent(node, parent);
  }
}

function noteName(facts: UnitFacts, node: Identifier | Member | Selector, parent: Node | undefined): void {
  const { definition } = node;
  const role = roleOf(node, parent);
  if (definition?.kind === "variable" && isList(definition.type)) facts.lists.noteMention(definition, node, parent);
  else if (node.kind === "Member" && isList(node.object.type)) facts.lists.noteParent(node, parent);
  if (role === "write" && !empties(parent)) noteLengthStore(facts, node);
  if (!definition) {
    if (!node.type) return;
    const name = node.kind === "Identifier" ? node.name : node.name?.text;
    if (name === "prototype") facts.usesPrototypes = true;
    if (node.kind === "Selector" && node.qualifier) facts.computesNamespaces = true;
    if (node.kind === "Selector" && node.qualifier && !node.object && !node.attribute) facts.computesPackages = true;
    if (node.kind !== "Identifier" || node.dynamicScopes) {
      noteSite(facts, node.kind === "Identifier" ? undefined : node.object, name, role, parent);
    }
    return;
  }
  if (definition.runtime) facts.mentions.add(definition);
  else if (parent?.kind === "Binary" && node.constant) facts.constantOperands.push([definition, parent]);
  if (node.type?.kind === "class" && node.type.runtime) facts.mentions.add(node.type);
  if (definition.kind === "function" && role === "read") facts.escapingFunctions.add(definition);
  if (definition.kind === "class" && role === "read" && parent?.kind !== "New" && parent?.kind !== "Member") {
    if (parent?.kind !== "Binary") facts.classValues.add(definition);
  }
  if (definition.name === "hasOwnProperty" && node.kind === "Member" && parent?.kind === "Call" && parent.args[0]) {
    noteSite(facts, node.object, literalKey(parent.args[0]), "test", undefined);
  }
}

function noteLengthStore(facts: UnitFacts, node: Identifier | Member | Selector): void {
  if (node.kind === "Identifier") {
    if (node.name === "length" && (node.dynamicScopes || node.withScope)) facts.reshaped.push(undefined);
  } else if (node.definition?.owner?.tag === "Array") {
    facts.reshaped.push(node.object);
  }
}

function noteIndex(facts: UnitFacts, node: Index, parent: Node | undefined): void {
  const name = literalKey(node.index);
  if (name === "prototype") facts.usesPrototypes = true;
  if (isList(node.object.type)) facts.lists.noteParent(node, parent);
  const role = roleOf(node, parent);
  if (!isNumeric(node.index.type)) return noteSite(facts, node.object, name, role, parent);
  noteProbe(facts, node.object);
  if (role === "write" || role === "delete") facts.reshaped.push(node.object);
}

function noteSite(
  facts: UnitFacts,
  object: Expression | undefined,
  name: string | undefined,
  role: DynamicSite["role"],
  parent: Node | undefined,
): void {
  if (object) noteProbe(facts, object);
  facts.lookUps.note(object, name);
  const operator = parent?.kind === "Update" || parent?.kind === "Assignment" ? parent.operator : undefined;
  const isUpdate = operator !== undefined && operator !== "||";
  facts.dynamicSites.push({ object, name, role, call: role === "call" ? (parent as Call) : undefined, isUpdate });
}

function noteProbe(facts: UnitFacts, object: Expression): void {
  const variable = definitionOf(object);
  if (variable) facts.probedVariables.add(variable);
}

function noteStore(facts: UnitFacts, variable: Definition | undefined, value: Expression | undefined): void {
  if (variable?.kind !== "variable") return;
  if (variable.home === "package") facts.assignedVariables.add(variable);
  if (isUntyped(variable.type)) noteObjectStore(facts, variable, value);
  if (variable.type.tag === "String" && !(value && startsAsText(value))) facts.nullableStrings.add(variable);
  if (variable.type.tag !== "uint" || !value) return;
  const constant = value.constant?.value;
  const isHuge = typeof constant === "number" && (constant < 0 || constant >= 2 ** 31);
  const goesDown =
    (value.kind === "Update" && value.operator === "--") || ("operator" in value && value.operator === "-");
  if (isHuge || goesDown) facts.wrappingVariables.add(variable);
}

function noteObjectStore(facts: UnitFacts, variable: Definition, value: Expression | undefined): void {
  const node = value && withoutParentheses(value);
  const source = node && !(node.kind === "Identifier" && node.dynamicScopes) ? definitionOf(node) : undefined;
  if (source?.kind === "variable" && isUntyped(source.type)) addTo(facts.copies, source, variable);
  else if (!node || !isFreshObject(node)) facts.mixedVariables.add(variable);
}

function startsAsText(value: Expression): boolean {
  const isSum = (value.kind === "Binary" || value.kind === "Assignment") && value.operator === "+";
  return isSum || typeof value.constant?.value === "string";
}

function isFreshObject(expression: Expression): boolean {
  const node = withoutParentheses(expression);
  if (node.kind === "New") return node.type.tag === "Object" && node.args.length === 0;
  return node.kind === "ObjectLiteral" || node.type.tag === "null";
}

function noteArguments(
  facts: UnitFacts,
  callee: Definition | undefined,
  args: readonly Expression[],
  isNew: boolean,
): void {
  const target = isNew && callee?.kind === "class" ? callee.construct : callee;
  if (target?.kind !== "function") return;
  const { required, parameters, hasRest } = target.signature;
  if (args.length < required || (args.length > parameters.length && !hasRest)) facts.escapingFunctions.add(target);
  if (target.access !== "private" || !target.node) return;
  for (let index = 0; index < args.length && index < parameters.length; index++) {
    if (!isUntyped(parameters[index])) continue;
    facts.calledPrivately.add(target);
    noteObjectStore(facts, target.node.parameters[index].definition, args[index]);
  }
}
