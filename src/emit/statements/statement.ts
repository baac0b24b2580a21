import { defaultValue } from "../../plan/typeQueries.js";
import { isNumeric } from "../../semantics/types.js";
import type * as tree from "../../syntax/tree.js";
import { widened } from "../expressions/equality.js";
import { printAs } from "../expressions/coerce.js";
import { printEffect, printExpression, printTest } from "../expressions/expression.js";
import { enclosedFunctions } from "../../plan/localDeclarations.js";
import { printEnclosed, printNestedDeclaration } from "../functions/closures.js";
import { isDeadEffect, liveBranch, unwrapped } from "../instrument/deadBranches.js";
import { isStripped } from "../instrument/handlers.js";
import { argument, constant, Level, operand } from "../js.js";
import { withObjectScope, type Scope } from "../Scope.js";
import { compacted, rewrite, rewriteAll, span, type Code, type Edit } from "../text/Code.js";
import { blockWith, contentEnd, removalStart } from "../text/layout.js";
import { printFor, printForIn } from "./loops.js";
import { printTry } from "./try.js";
import { printVariables } from "./variables.js";

/** Gives "" for a statement that leaves nothing behind. */
export type StatementPrinter = (statement: tree.Statement, scope: Scope) => Code;

const LONG_LIST = 500;

/** The text of `area`, which holds the statements, with each of them printed. */
export function printStatements(
  statements: readonly tree.Statement[],
  area: tree.Span,
  scope: Scope,
  print: StatementPrinter = printStatement,
): Code {
  const parts: Code[] = [];
  let at = area.start;
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    const group = statement.kind === "Spliced" ? statement : unwrapped(statement);
    const code = group ? printSpliced(group, scope, print) : print(statement, scope);
    const gap = span(at, code === "" ? removalStart(scope.module.text, statement) : statement.start);
    parts.push(gap, statements.length > LONG_LIST ? compacted(code) : code);
    at = statement.end;
  }
  parts.push(span(at, area.end));
  return parts;
}

function printSpliced({ statements, content }: tree.Spliced, scope: Scope, print: StatementPrinter): Code {
  const { text } = scope.module;
  const lastLine = text.slice(Math.max(content.start, text.lastIndexOf("\n", content.end - 1)), content.end);
  return [printStatements(statements, content, scope, print), lastLine.includes("//") ? "\n" : ""];
}

export function printStatement(node: tree.Statement, scope: Scope): Code {
  const { module } = scope;
  switch (node.kind) {
    case "ExpressionStatement": {
      const { expression } = node;
      if (isStripped(expression, scope) || isDeadEffect(expression)) return "";
      const value = printEffect(expression, scope);
      // An object literal would read as a block, and a function as a declaration.
      const isBare = expression.kind === "New" && expression.type.tag === "Object";
      return terminated(
        node,
        expression,
        isBare || expression.kind === "FunctionExpression" ? ["(", value.code, ")"] : value.code,
        scope,
      );
    }
    case "VariableDeclaration":
      return printVariables(node, scope);
    case "Block":
      return printStatements(node.statements, node, scope);
    case "If":
      return printIf(node, scope);
    case "Return":
      return printReturn(node, scope);
    case "For":
      return printFor(node, scope);
    case "ForIn":
      return printForIn(node, scope);
    case "While":
      return rewrite(node, [node.test, printTest(node.test, scope).code], [node.body, printNested(node.body, scope)]);
    case "DoWhile":
      return [
        rewrite(node, [node.body, printNested(node.body, scope)], [node.test, printTest(node.test, scope).code]),
        semicolonFor(node, scope),
      ];
    case "Switch":
      return printSwitch(node, scope);
    case "Labeled":
      return rewrite(node, [node.label, module.localName(node.label.text)], [node.body, printNested(node.body, scope)]);
    case "Jump":
      return node.label
        ? terminated(node, node.label, module.localName(node.label.text), scope)
        : [node, semicolonFor(node, scope)];
    case "Throw":
      return [span(node.start, node.start + "throw".length), " ", printExpression(node.value, scope).code, ";"];
    case "Try":
      return printTry(node, scope);
    case "With":
      return printWith(node, scope);
    case "DefaultXmlNamespace":
      scope.frame.setsXmlNamespace = true;
      return [module.callHelper("setDefaultXmlNamespace", [argument(printExpression(node.value, scope))]).code, ";"];
    case "FunctionDeclaration":
    case "NamespaceDeclaration": {
      const enclosed = scope.locals?.enclosed ?? enclosedFunctions(scope.root);
      if (node.kind === "FunctionDeclaration" && enclosed.has(node)) return printEnclosed(node, scope);
      const isMoved = scope.locals ? scope.locals.buried.includes(node) : node.definition.home !== "local";
      return isMoved ? "" : printNestedDeclaration(node, scope);
    }
    case "Spliced":
      return ["{", printSpliced(node, scope, printStatement), "}"];
    case "Empty":
      return node;
    case "Package":
    case "ClassDeclaration":
    case "Import":
    case "UseNamespace":
    case "Omitted":
      return "";
  }
}

function semicolonFor(node: tree.Span, { module }: Scope): string {
  return module.text[node.end - 1] === ";" ? "" : ";";
}

/** The statement with one part replaced, and with a semicolon even where the author left it out. */
function terminated(node: tree.Span, part: tree.Span, code: Code, scope: Scope): Code {
  const semicolon = part.end === node.end ? ";" : semicolonFor(node, scope);
  return [span(node.start, part.start), code, span(part.end, node.end), semicolon];
}

/** The body of an `if` or a loop, which must be exactly one statement. */
export function printNested(node: tree.Statement, scope: Scope): Code {
  const code = printStatement(node, scope);
  if (code === "" || (node.kind === "Empty" && node.start === node.end)) return "{}";
  const isSingle = node.kind !== "VariableDeclaration" && node.kind !== "FunctionDeclaration" && node.kind !== "Empty";
  return isSingle ? code : node.kind === "Empty" ? "{}" : ["{ ", code, " }"];
}

/** The statement as a block that starts with `first`. */
export function printBlockStartingWith(first: readonly Code[], body: tree.Statement, scope: Scope): Code {
  const { text } = scope.module;
  if (body.kind !== "Block") return ["{ ", first.map((line) => [line, " "]), printNested(body, scope), " }"];
  const content = printStatements(body.statements, span(body.start + 1, contentEnd(text, body)), scope);
  return blockWith(text, body, first, content, []);
}

function printIf(root: tree.If, scope: Scope): Code {
  const live = liveBranch(root);
  if (live !== root) return live ? printNested(live, scope) : "";
  const edits: Edit[] = [];
  for (let node: tree.If | undefined = root; node;) {
    const { test, whenTrue, whenFalse }: tree.If = node;
    edits.push([test, printTest(test, scope).code], [whenTrue, printNested(whenTrue, scope)]);
    const next = liveBranch(whenFalse);
    node = next === whenFalse && next?.kind === "If" ? next : undefined;
    if (!whenFalse || node) continue;
    edits.push(next ? [whenFalse, printNested(next, scope)] : [span(whenTrue.end, root.end), ""]);
  }
  return rewriteAll(root, edits);
}

function printReturn(node: tree.Return, scope: Scope): Code {
  const { result } = scope;
  const keyword = span(node.start, node.start + "return".length);
  if (!node.value) return [keyword, result.kind === "class" ? [" ", constant(defaultValue(result)).code] : "", ";"];
  if (result.tag !== "void") return terminated(node, node.value, printAs(node.value, result, scope).code, scope);
  const value = printExpression(node.value, scope);
  return terminated(
    node,
    node.value,
    value.type.tag === "void" ? value.code : ["void ", operand(value, Level.Unary)],
    scope,
  );
}

function printSwitch(node: tree.Switch, scope: Scope): Code {
  const subject = printExpression(node.subject, scope);
  const isAlike = ({ test }: tree.SwitchCase): boolean =>
    !test ||
    test.type === subject.type ||
    test.type.kind === "special" ||
    (isNumeric(test.type) && isNumeric(subject.type));
  const isComparable =
    subject.type.tag === "any" ||
    (node.cases.every(isAlike) && !node.subject.constant && subject.type.tag !== "Boolean");
  const edits: Edit[] = [
    [node.subject, (isComparable ? widened(subject, node.subject, scope) : scope.module.asAny(subject)).code],
  ];
  for (const { test, statements, start, end } of node.cases) {
    if (test) edits.push([test, printExpression(test, scope).code]);
    const area = span(test?.end ?? start, end);
    edits.push([area, printStatements(statements, area, scope)]);
  }
  return rewriteAll(node, edits);
}

function printWith(node: tree.With, scope: Scope): Code {
  const value = argument(printExpression(node.object, scope));
  const object = scope.isGuarded ? scope.module.callHelper("withObject", [value]).code : value;
  const [inner, name] = withObjectScope(scope, node, "scope");
  return printBlockStartingWith([[`const ${name} = `, object, ";"]], node.body, inner);
}
