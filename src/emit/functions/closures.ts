/** Functions that aren't methods: arrow functions where `this` allows. */
import type { Nested } from "../../plan/localDeclarations.js";
import { localsOf } from "../../plan/locals.js";
import { usesInstance } from "../../plan/syntaxQueries.js";
import { contains } from "../../plan/walk.js";
import type { FunctionDeclaration, FunctionExpression, FunctionNode, Node } from "../../syntax/tree.js";
import { printNamespaceValue } from "../classes/fields.js";
import { js, Level, type Js } from "../js.js";
import type { Scope } from "../Scope.js";
import { span, type Code } from "../text/Code.js";
import { checksArgumentCount, functionScope, gapBeforeBody, printBody, printParameters } from "./function.js";

function canBeArrow(node: FunctionNode, outer: Scope): boolean {
  const locals = localsOf(node);
  if (locals.usesThis || locals.argumentsVariable || outer.isExact) return false;
  return !checksArgumentCount(node, functionScope(node, outer, outer.thisIs, false));
}

function printArrow(node: FunctionNode, outer: Scope): Code {
  const scope = functionScope(node, outer, outer.thisIs, false);
  return [
    printParameters(node, scope),
    outer.module.annotation(scope.result),
    " =>",
    gapBeforeBody(node),
    printBody(node, scope),
  ];
}

export function printPlainFunction(node: FunctionNode, name: string, outer: Scope): Code {
  const { module } = outer;
  const scope = functionScope(node, outer, "receiver", false);
  const receiver = scope.locals!.usesThis ? module.typeScript("this: any") : "";
  const start = node.kind === "FunctionDeclaration" ? node.keywordStart : node.start;
  return [
    span(start, start + "function".length),
    " ",
    node.name ? module.spelled(node.name, name) : name,
    printParameters(node, scope, "defaults", receiver),
    module.annotation(scope.result),
    gapBeforeBody(node),
    printBody(node, scope, { callee: () => name }),
  ];
}

export function printFunctionExpression(node: FunctionExpression, scope: Scope): Js {
  const { module } = scope;
  const locals = localsOf(node);
  if (canBeArrow(node, scope) && !locals.isUsed(node.definition))
    return js(printArrow(node, scope), Level.Assignment, node.type);
  const name = node.name
    ? module.localName(node.name.text)
    : locals.argumentsVariable
      ? module.generatedName("callee")
      : "";
  // In parentheses when it is called, so that it can start a statement.
  return js(printPlainFunction(node, name, scope), Level.Unary, node.type);
}

/** Declarations that move out of their blocks. An enclosed function leaves only its name here: see `printEnclosed`. */
export function buriedDeclarations(
  buried: readonly Nested[],
  enclosed: ReadonlySet<Node>,
  nameOf: (node: Nested) => string,
  print: (node: Nested) => Code,
  { module, root }: Scope,
): Code[] {
  const isDeclaredOutside = ({ definition }: Nested): boolean =>
    contains(
      root,
      (node) => node.kind === "FunctionDeclaration" && node.definition === definition && !buried.includes(node),
    );
  const last = buried.filter(
    (each) => each.definition.node === each && !(enclosed.has(each) && isDeclaredOutside(each)),
  );
  return last.map((each) =>
    enclosed.has(each) ? `let ${nameOf(each)}${module.typeScript(": Function")};` : print(each),
  );
}

/** A function inside a `with` or a catch clause is made there, so that it sees that scope. */
export function printEnclosed(node: FunctionDeclaration, scope: Scope): Code {
  const { module } = scope;
  const name = node.definition.home === "local" ? module.localName(node.name.text) : module.names.of(node.definition);
  return [name, " = ", printPlainFunction(node, name, scope), ";"];
}

/** A function or a namespace that is declared inside a function. */
export function printNestedDeclaration(node: Nested, scope: Scope): Code {
  const name = scope.module.localName(node.name.text);
  if (node.kind === "NamespaceDeclaration") return [`const ${name} = `, printNamespaceValue(node, scope), ";"];
  if (!node.body) return "";
  const prefersArrow = scope.thisIs === "instance" && scope.locals?.functionsInOrder && usesInstance(node.body);
  return prefersArrow && canBeArrow(node, scope)
    ? [`const ${name} = `, printArrow(node, scope), ";"]
    : printPlainFunction(node, name, scope);
}
