import type { Catch, Try } from "../../syntax/tree.js";
import { printTypeTest } from "../expressions/typeTests.js";
import { js, type Js } from "../js.js";
import { innerScope, type Scope } from "../Scope.js";
import { rewriteAll, span, type Code, type Edit } from "../text/Code.js";
import { separatorAt } from "../text/layout.js";
import { printBlockStartingWith, printStatement } from "./statement.js";

export function printTry(node: Try, scope: Scope): Code {
  const { block, catches, finalizer } = node;
  const inner = catches.length > 0 ? innerScope(scope, { isGuarded: true, checks: true }) : scope;
  const edits: Edit[] = [[block, printStatement(block, inner)]];
  if (catches.length > 0) {
    const clauses = catches.length === 1 ? printOnlyClause(catches[0], scope) : printClauses(catches, scope);
    edits.push([span(catches[0].start, catches.at(-1)!.end), clauses]);
  }
  if (finalizer) edits.push([finalizer, printStatement(finalizer, scope)]);
  return rewriteAll(node, edits);
}

function testOf({ variable }: Catch, name: string, scope: Scope): Js | undefined {
  const { type } = variable.definition;
  return type.kind === "class" ? printTypeTest(js(name), undefined, type, scope) : undefined;
}

function bind({ variable }: Catch, value: string, { module, locals }: Scope): string {
  const keyword = locals && !locals.isAssigned(variable.definition) ? "const" : "let";
  return `${keyword} ${module.localName(variable.name.text)}${module.annotation(variable.definition.type)} = ${value};`;
}

function printOnlyClause(clause: Catch, scope: Scope): Code {
  const { module } = scope;
  const thrown = module.generatedName("thrown");
  const { type } = clause.variable.definition;
  const value =
    type.kind === "class"
      ? `${module.helper("caughtAs")}(${thrown}, ${module.classValue(type)})`
      : `${module.helper("caught")}(${thrown})`;
  const first = [bind(clause, value, scope)];
  const { variable, body } = clause;
  return [
    span(clause.start, variable.start),
    thrown,
    span(variable.end, body.start),
    printBlockStartingWith(first, body, scope),
  ];
}

/** JavaScript has one catch clause, so AS3's become a chain of tests inside it. */
function printClauses(clauses: readonly Catch[], scope: Scope): Code {
  const { module } = scope;
  const thrown = module.generatedName("thrown");
  const error = module.generatedName("error");
  const separator = separatorAt(module.text, clauses[0].start);
  const parts: Code[] = [
    `catch (${thrown}) {`,
    separator,
    `const ${error} = ${module.helper("caught")}(${thrown});`,
    separator,
  ];
  for (const clause of clauses) {
    const test = testOf(clause, error, scope);
    const body = printBlockStartingWith([bind(clause, error, scope)], clause.body, scope);
    if (!test) return [parts, body, separator, "}"];
    parts.push("if (", test.code, ") ", body, " else ");
  }
  return [parts, `throw ${error};`, separator, "}"];
}
