import { definitionOf } from "../../plan/syntaxQueries.js";
import { defaultValue } from "../../plan/typeQueries.js";
import type { Variable, VariableDeclaration } from "../../syntax/tree.js";
import { printAs } from "../expressions/coerce.js";
import { definitionPlace } from "../expressions/namePlaces.js";
import { annotationOf } from "../expressions/plainVectors.js";
import { argument, constant } from "../js.js";
import type { Scope } from "../Scope.js";
import { joined, rewriteAll, span, type Code } from "../text/Code.js";
import { separatorAt } from "../text/layout.js";

/** The source's "=" with the space around it. */
function equalsSign({ name, annotation, initializer }: Variable, { module }: Scope): Code {
  const start = (annotation ?? name).end;
  return initializer!.start - start === 1 || module.text[start] === "=" ? " = " : span(start, initializer!.start);
}

/** `: Type = value`, with the type's default where the variable is given no value here. */
export function typeAndValue(variable: Variable, scope: Scope, isSetHere = true, isAnnotated = true): Code {
  const { type } = variable.definition;
  const annotation = isAnnotated ? annotationOf(variable.definition, scope.module) : "";
  if (variable.initializer && isSetHere)
    return [annotation, equalsSign(variable, scope), argument(printAs(variable.initializer, type, scope))];
  const value = defaultValue(type);
  return value === undefined ? annotation : [annotation, " = ", constant(value).code];
}

function declarator(variable: Variable, scope: Scope): Code {
  const { module } = scope;
  const { initializer, definition } = variable;
  const saysItself =
    initializer?.kind === "New" &&
    definition.type.tag === "other" &&
    definitionOf(initializer.callee) === definition.type;
  return [
    module.spelled(variable.name, module.localName(variable.name.text)),
    typeAndValue(variable, scope, true, !saysItself),
  ];
}

/** The initialiser of a variable that is declared elsewhere, as an assignment. */
export function initialisation(variable: Variable, scope: Scope): Code {
  const { definition, initializer } = variable;
  const value = printAs(initializer!, definition.type, scope);
  // Without a store, the place doesn't refuse the one write that a constant gets.
  return argument(definitionPlace(definition, variable.name, scope).write(value, equalsSign(variable, scope)));
}

/** The declaration without its semicolon, where all its variables are declared in place. */
function printInPlace(node: VariableDeclaration, scope: Scope): Code {
  const isConst = node.variables.every((variable) => scope.locals!.inPlace.get(variable) === "const");
  const area = span(node.variables[0].start, node.variables.at(-1)!.end);
  return [
    isConst ? "const " : "let ",
    rewriteAll(
      area,
      node.variables.map((each) => [each, declarator(each, scope)]),
    ),
  ];
}

function isInPlace(variable: Variable, { locals }: Scope): boolean {
  return locals?.inPlace.has(variable) ?? false;
}

export function printVariables(node: VariableDeclaration, scope: Scope): Code {
  if (node.variables.length === 0) return "";
  if (node.variables.every((variable) => isInPlace(variable, scope))) return [printInPlace(node, scope), ";"];
  const statements = node.variables.flatMap((variable): Code[] => {
    if (isInPlace(variable, scope))
      return [[scope.locals!.inPlace.get(variable)!, " ", declarator(variable, scope), ";"]];
    return variable.initializer ? [[initialisation(variable, scope), ";"]] : [];
  });
  return statements.length === 0 ? "" : joined(statements, separatorAt(scope.module.text, node.start));
}

/** The first clause of a `for`. */
export function printLoopVariables(node: VariableDeclaration, scope: Scope): Code {
  if (isInPlace(node.variables[0], scope)) return printInPlace(node, scope);
  return joined(
    node.variables.filter((each) => each.initializer).map((each) => initialisation(each, scope)),
    ", ",
  );
}
