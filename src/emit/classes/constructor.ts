import { initialisedFields } from "../../plan/activity.js";
import { isBindable } from "../../plan/bindable.js";
import { contains } from "../../plan/walk.js";
import type { ClassDefinition } from "../../semantics/model.js";
import { lineage } from "../../semantics/types.js";
import type { Call, FunctionDeclaration, Statement } from "../../syntax/tree.js";
import { flatten, superCallOf } from "../../syntax/walk.js";
import { printArguments } from "../expressions/call.js";
import { printAs } from "../expressions/coerce.js";
import { functionScope, gapBeforeBody, printBody, printParameters } from "../functions/function.js";
import { argument, call, js, type Js } from "../js.js";
import { Frame, innerScope, type Scope } from "../Scope.js";
import { printStatement } from "../statements/statement.js";
import { initialisation } from "../statements/variables.js";
import type { Code } from "../text/Code.js";
import { indentStep } from "../text/layout.js";
import { childrenConstruction } from "./art.js";
import { metadataComments } from "./attributes.js";
import { backingKey } from "./bindable.js";
import { isSetInPlace } from "./fields.js";

function baseOf(owner: ClassDefinition): ClassDefinition | undefined {
  return lineage(owner.base)[0];
}

/** Lines in braces, laid out for a member that follows `separator`. */
export function braced(lines: readonly Code[], separator: string): Code {
  const inner = separator === " " ? " " : separator + indentStep(separator);
  return lines.length === 0 ? "{}" : ["{", lines.map((line) => [inner, line]), separator, "}"];
}

function startsClass(owner: ClassDefinition, { module }: Scope): Code[] {
  return module.plan.statics.waitsForFirstUse(owner)
    ? [`${module.helper("startClass")}(${module.nameOf(owner)});`]
    : [];
}

/** The constructor as the author wrote it, or "" where the class has none and needs none. */
export function printConstructor(owner: ClassDefinition, separator: string, classScope: Scope): Code {
  const declared = owner.construct?.node as FunctionDeclaration | undefined;
  const node = declared?.body && declared;
  const form = classScope.module.plan.constructors.formOf(owner);
  if (form === "split") return printSplit(owner, node, separator, classScope);
  if (node) return printNative(owner, node, form === "super-first", classScope);
  const start = startsClass(owner, classScope);
  return start.length === 0
    ? ""
    : ["constructor() ", braced(baseOf(owner) ? [...start, "super();"] : start, separator)];
}

function constructorScope(
  node: FunctionDeclaration,
  classScope: Scope,
  printSuperCall: Scope["printSuperCall"],
): Scope {
  const scope = functionScope(node, classScope, "instance", true);
  return innerScope(scope, { result: classScope.module.types.void, printSuperCall });
}

function printNative(owner: ClassDefinition, node: FunctionDeclaration, movesSuper: boolean, classScope: Scope): Code {
  const base = baseOf(owner);
  const printSuperCall = (superCall: Call, inner: Scope): Js =>
    base ? call(superCall.callee, [printArguments(superCall, base.construct, inner)]) : js("undefined");
  const scope = constructorScope(node, classScope, printSuperCall);
  const written = flatten(node.body!.statements).find(superCallOf);
  const afterSuper: Code[] = [];
  const first = startsClass(owner, scope);
  if (base && !written) first.push(["super();", afterSuper]);
  if (base && written && movesSuper) first.push([printStatement(written, scope), afterSuper]);
  const printEach = (statement: Statement, inner: Scope): Code => {
    if (statement !== written) return printStatement(statement, inner);
    return base && !movesSuper ? [printStatement(statement, inner), afterSuper] : "";
  };
  const body = printBody(node, scope, { first, afterSuper: base && afterSuper, printStatement: printEach });
  return [metadataComments(node, scope), "constructor", printParameters(node, scope), gapBeforeBody(node), body];
}

function printSplit(
  owner: ClassDefinition,
  node: FunctionDeclaration | undefined,
  separator: string,
  classScope: Scope,
): Code {
  const { module } = classScope;
  const { constructors } = module.plan;
  const base = baseOf(owner);
  const initName = constructors.initNameOf(owner)!;
  const baseInitName = base && constructors.initNameOf(base);
  const children = baseInitName ? "" : childrenConstruction(owner, module);
  const initBase = (args: Code): Js => {
    if (baseInitName) return call(`this.${baseInitName}`, [args]);
    return base && args !== "" ? module.callHelper("initBase", ["this", module.nameOf(base), args]) : js(children);
  };
  const printSuperCall = (superCall: Call, inner: Scope): Js =>
    initBase(printArguments(superCall, base?.construct, inner));
  const frame = new Frame();
  const scope: Scope = node
    ? constructorScope(node, classScope, printSuperCall)
    : innerScope(classScope, { thisIs: "instance", method: frame });
  const first: Code[] = initialisedFields(owner)
    .filter((field) => !isSetInPlace(field, scope))
    .sort((a, b) => a.start - b.start)
    .map((field) => {
      if (!isBindable(field.definition)) return [initialisation(field, scope), ";"];
      return [
        `this.${backingKey(field.definition, scope)} = `,
        argument(printAs(field.initializer!, field.definition.type, scope)),
        ";",
      ];
    });
  const callsSuper =
    node !== undefined &&
    contains(node, (each) => each.kind === "ExpressionStatement" && superCallOf(each) !== undefined);
  if ((baseInitName || children) && !callsSuper) first.push([initBase("").code, ";"]);

  const forwarded = node?.parameters.map((each) => (each.isRest ? "..." : "") + module.localName(each.name.text)) ?? [];
  const usesArguments =
    node &&
    (scope.locals!.argumentsVariable || (scope.isGuarded && module.plan.entrances.mayGetWrongCount(node.definition)));
  const args = usesArguments
    ? `...${module.isTypeScript ? `(arguments as unknown as Parameters<${module.nameOf(owner)}[${JSON.stringify(initName)}]>)` : "arguments"}`
    : forwarded.join(", ");
  const unset = baseInitName ? 0 : (base?.construct?.signature.required ?? 0);
  const native = [
    ...startsClass(owner, scope),
    ...(base ? [`super(${module.typeScript(Array(unset).fill("undefined").join(", "))});`] : []),
    `if (${module.helper("constructs")}(${module.nameOf(owner)}, new.target)) this.${initName}(${args});`,
  ];
  const initStart = [separator === " " ? " " : "\n" + separator, module.typeScript("protected "), initName];
  const result = module.typeScript(": void");
  if (!node) {
    const self = frame.selfName ? [`const ${frame.selfName} = this;`] : [];
    return [
      "constructor() ",
      braced(native, separator),
      initStart,
      "()",
      result,
      " ",
      braced([...self, ...first], separator),
    ];
  }
  const printEach = (statement: Statement, inner: Scope): Code =>
    !baseInitName && !children && (!base || superCallOf(statement)?.args.length === 0) && superCallOf(statement)
      ? ""
      : printStatement(statement, inner);
  return [
    metadataComments(node, scope),
    "constructor",
    printParameters(node, scope, constructors.hasSplitSubclass(owner) ? "optional" : "declared"),
    " ",
    braced(native, separator),
    initStart,
    [printParameters(node, scope), result, gapBeforeBody(node)],
    printBody(node, scope, { first, printStatement: printEach }),
  ];
}
