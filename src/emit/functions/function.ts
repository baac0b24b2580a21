/** The parts that methods, constructors and plain functions share: parameters, result and body. */
import { localsOf } from "../../plan/locals.js";
import { defaultValue, isPrimitive, isUntyped } from "../../plan/typeQueries.js";
import { completes } from "../../semantics/flow.js";
import type { FunctionDefinition, Type, VariableDefinition } from "../../semantics/model.js";
import { qualifiedName } from "../../semantics/types.js";
import type { FunctionNode, Statement, Variable } from "../../syntax/tree.js";
import { coerce, printAs } from "../expressions/coerce.js";
import { annotationOf } from "../expressions/plainVectors.js";
import { hookLines } from "../instrument/handlers.js";
import { argument, constant, js } from "../js.js";
import { declareTemporaries, Frame, type Scope } from "../Scope.js";
import { buriedDeclarations, printNestedDeclaration } from "./closures.js";
import { printStatements, type StatementPrinter } from "../statements/statement.js";
import { quoted, rewriteAll, span, type Code, type Edit } from "../text/Code.js";
import { blockWith, contentEnd } from "../text/layout.js";

export function functionScope(node: FunctionNode, outer: Scope, thisIs: Scope["thisIs"], isMethod: boolean): Scope {
  const frame = new Frame();
  // In the shape that `innerScope` gives, which would be slow if it had to take every field as a change.
  return {
    module: outer.module,
    packageName: outer.packageName,
    owner: outer.owner,
    thisIs,
    method: isMethod ? (thisIs === "instance" ? frame : undefined) : outer.method,
    frame,
    root: node,
    locals: localsOf(node),
    result: node.definition.signature.result,
    isExact: outer.isExact,
    isGuarded: outer.isGuarded || outer.module.plan.entrances.isGuarded(node),
    checks: outer.checks,
    objectScopes: outer.objectScopes,
    printSuperCall: undefined,
  };
}

/** "declared" is for a signature that leaves the defaults to other code; "optional" and "required" make every parameter so. */
export type ParameterStyle = "defaults" | "declared" | "optional" | "required";

function parameterText(parameter: Variable, scope: Scope, style: ParameterStyle): Code {
  const { module } = scope;
  const { name, initializer, definition } = parameter;
  const local = module.spelled(name, module.localName(name.text));
  if (parameter.isRest) return ["...", local, module.typeScript(": any[]")];
  const annotation = module.annotation(definition.type);
  if (style === "defaults" && initializer)
    return [local, annotation, " = ", argument(printAs(initializer, definition.type, scope))];
  return [
    local,
    (initializer && style !== "required") || style === "optional" ? module.typeScript("?") : "",
    annotation,
  ];
}

export function printParameters(
  node: FunctionNode,
  scope: Scope,
  style: ParameterStyle = "defaults",
  first = "",
): Code {
  const edits: Edit[] = node.parameters.map((parameter, index) => {
    const isRepeated = isDeclaredAgain(node.parameters, index);
    return [
      parameter,
      isRepeated
        ? scope.module.claim("unused") + scope.module.typeScript(": any")
        : parameterText(parameter, scope, style),
    ];
  });
  if (first) edits.unshift([span(node.open + 1, node.open + 1), node.parameters.length > 0 ? first + ", " : first]);
  return rewriteAll(span(node.open, node.close + 1), edits);
}

function isDeclaredAgain(parameters: readonly Variable[], index: number): boolean {
  for (let later = index + 1; later < parameters.length; later++) {
    if (parameters[later].name.text === parameters[index].name.text) return true;
  }
  return false;
}

/** The space between a function's signature and its body. */
export function gapBeforeBody(node: FunctionNode): Code {
  const start = node.returnType?.end ?? node.close + 1;
  return start === node.body!.start ? " " : span(start, node.body!.start);
}

export interface BodyOptions {
  /** Statements to run before the author's. */
  readonly first?: readonly Code[];
  /** Where `const self = this` goes when it can't come first. */
  readonly afterSuper?: Code[];
  readonly printStatement?: StatementPrinter;
  /** How the function refers to itself, for `arguments.callee`. */
  readonly callee?: () => Code;
}

export function printBody(node: FunctionNode, scope: Scope, options: BodyOptions = {}): Code {
  const { module, frame } = scope;
  const { text } = module;
  const body = node.body!;
  const locals = scope.locals!;
  const entry = entryChecks(node, scope);
  if (locals.argumentsVariable) {
    const callee = text.slice(body.start, body.end).includes("callee") ? options.callee?.() : undefined;
    const list = module.callHelper("argumentsOf", ["arguments", callee ?? "null"]);
    entry.push([`let ${module.localName("arguments")}${module.typeScript(": any[]")} = `, list.code, ";"]);
  }
  const hoisted = locals.hoisted.map((variable) =>
    declareWithDefault(module.localName(variable.name), variable, scope),
  );
  const buried =
    locals.buried.length === 0
      ? []
      : buriedDeclarations(
          locals.buried,
          locals.enclosed,
          (each) => module.localName(each.name.text),
          (each) => printNestedDeclaration(each, scope),
          scope,
        );
  const content = printStatements(
    body.statements,
    span(body.start + 1, contentEnd(text, body)),
    scope,
    options.printStatement,
  );
  const last: Code[] = returnsByDefault(scope.result, body)
    ? [["return ", constant(defaultValue(scope.result)).code, ";"]]
    : [];
  const self = frame.selfName ? [`const ${frame.selfName} = this;`] : [];
  options.afterSuper?.push(...self.splice(0).map((line) => " " + line));
  const declarations = entry.concat(declareTemporaries(frame, module), hoisted, self);
  const first = options.first ? options.first.concat(buried) : buried;
  const hooks = hookLines(node, scope);
  if (hooks) {
    // TypeScript wants super() outside any block.
    if (options.afterSuper) options.afterSuper.push(hooks.before.map((line) => [" ", line]));
    else first.unshift(...hooks.before);
    last.push(...hooks.after);
  }
  if (!frame.setsXmlNamespace) return blockWith(text, body, declarations.concat(first), content, last);
  const outer = module.generatedName("outerNamespace");
  const set = module.helper("setDefaultXmlNamespace");
  const open = `const ${outer} = ${set}(""); try {`;
  return blockWith(text, body, [...declarations, open, ...first], content, [
    ...last,
    `} finally { ${set}(${outer}); }`,
  ]);
}

export function declareWithDefault(name: string, variable: VariableDefinition, { module }: Scope): Code {
  const value = defaultValue(variable.type);
  return [
    `let ${name}${annotationOf(variable, module)}`,
    value === undefined ? "" : [" = ", constant(value).code],
    ";",
  ];
}

function returnsByDefault(result: Type, body: Statement): boolean {
  return result.kind === "class" && completes(body);
}

/** AVM2 lets a plain function with no parameters, or no types at all, take any number of arguments. */
export function checksArgumentCount({ definition, parameters }: FunctionNode, scope: Scope): boolean {
  if (!scope.isGuarded || !scope.checks || !scope.module.plan.entrances.mayGetWrongCount(definition)) return false;
  const isTyped =
    definition.signature.result.tag !== "any" ||
    parameters.some((each) => each.initializer || (!each.isRest && each.definition.type.tag !== "any"));
  return definition.owner !== undefined || (isTyped && parameters.length > 0);
}

/** What a function does for callers that didn't know its signature. */
function entryChecks(node: FunctionNode, scope: Scope): Code[] {
  const { module } = scope;
  const { definition } = node;
  const locals = scope.locals!;
  const lines: Code[] = [];
  if (checksArgumentCount(node, scope)) {
    const { required, parameters, hasRest } = definition.signature;
    const most = hasRest || locals.argumentsVariable ? "Infinity" : String(parameters.length);
    const args = ["arguments.length", String(required), most, quoted(displayName(definition, scope))];
    if (required > 0 || most !== "Infinity") lines.push([module.callHelper("checkArgumentCount", args).code, ";"]);
  }
  for (let index = 0; index < node.parameters.length; index++) {
    const { definition: parameter, isRest } = node.parameters[index];
    if (isRest || parameter.type.tag === "any" || !module.plan.entrances.mayGetUncoerced(definition, index)) continue;
    const canThrow = scope.isGuarded && scope.checks && !isPrimitive(parameter.type) && !isUntyped(parameter.type);
    if (!canThrow && !(locals.isUsed(parameter) && (isPrimitive(parameter.type) || scope.isExact))) continue;
    const name = module.localName(parameter.name);
    lines.push([name, " = ", argument(coerce(js(name), parameter.type, scope)), ";"]);
  }
  return lines;
}

function displayName(definition: FunctionDefinition, { owner }: Scope): string {
  if (owner && owner.construct === definition) return `${qualifiedName(owner)}()`;
  if (definition.owner)
    return `${qualifiedName(definition.owner)}${definition.home === "static" ? "$" : ""}/${definition.name}()`;
  return definition.home === "local"
    ? `Function/${definition.name || "<anonymous>"}()`
    : `global/${qualifiedName(definition)}()`;
}
