/** Prints values from a SWF as AS3. Its strings stay strings, and a name is used only if it is one. */
import type { Literal } from "../../../runtime-shim/player/art/abc/model.js";
import { type Operand, type Step, TIMELINE_METHODS } from "../../../runtime-shim/player/art/abc/simpleCode.js";
import { isName } from "../../syntax/isName.js";

export function printLiteral(value: Literal): string {
  if (typeof value !== "string") return Object.is(value, -0) ? "-0" : String(value);
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\u0080-\u00a0\u2028\u2029\ufeff]/g, escape);
}

export function throwing(what: string, file: string): string {
  return `throw new Error(${printLiteral(`${what} exists only as bytecode in ${file}.`)});`;
}

export interface StepContext {
  /** "this", or in a static method the class's name. */
  readonly self: string;
  /** The members that the class declares itself. */
  readonly own: ReadonlySet<string>;
  readonly parameters: readonly string[];
  /** The body of a nested function. */
  readonly lostCode: string;
  /** Notes an import, and gives the name to write. */
  type(dottedName: string): string;
}

export function printStep(step: Step, context: StepContext): string {
  const operand = (value: Operand): string => printOperand(value, context);
  if (step.kind === "set") return `${printPath([...step.path, step.name], context)} = ${operand(step.value)};`;
  const callee = step.kind === "call" ? printPath([...step.path, step.name], context) : step.kind;
  return `${callee}(${step.args.map(operand).join(", ")});`;
}

function printOperand(operand: Operand, context: StepContext): string {
  if (operand.kind === "literal") return printLiteral(operand.value);
  if (operand.kind === "parameter") return context.parameters[operand.index] ?? "undefined";
  if (operand.kind === "function") return `function (...args):void { ${context.lostCode} }`;
  if (operand.kind === "path") return printPath(operand.names, context);
  return `new ${context.type("flash.events.Event")}(${operand.args.map(printLiteral).join(", ")})`;
}

/** Beyond the class's own members nothing says what the types are, so the rest is looked up at run time. */
function printPath(names: readonly string[], { self, own }: StepContext): string {
  const access = (path: readonly string[]): string =>
    path.map((name) => (isName(name) ? `.${name}` : `[${printLiteral(name)}]`)).join("");
  const [first, ...rest] = names;
  if (first === undefined) return self;
  const isTyped = own.has(first) || (rest.length === 0 && TIMELINE_METHODS.includes(first));
  if (!isTyped) return `Object(${self})${access(names)}`;
  return rest.length === 0 ? self + access(names) : `Object(${self}${access([first])})${access(rest)}`;
}
