/** Reads the methods that are only a list of calls and assignments with constant values, as most frame scripts are. */
import { ArtError } from "../limits.js";
import { type Instruction, readInstructions } from "./instructions.js";
import { dottedNameOf, type Literal, type Method, type Multiname, type Pool, type Trait } from "./model.js";

export type Operand =
  | { kind: "literal"; value: Literal }
  /** Properties read one after another, starting at `this`. */
  | { kind: "path"; names: string[] }
  | { kind: "parameter"; index: number }
  | { kind: "event"; args: Literal[] }
  /** A nested function, whose own code is not read. */
  | { kind: "function" };

export type Step =
  | { kind: "call"; path: string[]; name: string; args: Operand[] }
  | { kind: "set"; path: string[]; name: string; value: Operand }
  | { kind: "trace" | "super"; args: Operand[] };

/** What a stack holds besides operands: a definition of Flash's, or the result of a call that has to be dropped next. */
type Value = Operand | { kind: "global"; name: string } | { kind: "result" };

export const TIMELINE_METHODS: readonly string[] =
  "stop play gotoAndPlay gotoAndStop nextFrame prevFrame nextScene prevScene addFrameScript".split(" ");
/** The inherited names that a script may use without `this`. */
const INHERITED =
  `parent root stage name addEventListener removeEventListener dispatchEvent visible alpha x y width height
  scaleX scaleY rotation mask blendMode cacheAsBitmap mouseEnabled mouseChildren buttonMode useHandCursor hitArea enabled
  tabEnabled tabChildren tabIndex focusRect currentFrame totalFrames currentLabel addChild addChildAt removeChild
  removeChildAt setChildIndex swapChildren startDrag stopDrag`.split(/\s+/);
const EVENT = "flash.events.Event";
const MOVIE_CLIP = "flash.display.MovieClip";
/** Each constant of these is its own name in camel case. */
const EVENT_CLASSES = [EVENT, "flash.events.MouseEvent", "flash.events.KeyboardEvent"];
const IGNORED = /^(debug|nop|label|coerce_a|coerce$)/;
const FIXED_LITERALS = new Map<string, Literal>([
  ["pushnull", null],
  ["pushundefined", undefined],
  ["pushtrue", true],
  ["pushfalse", false],
  ["pushnan", NaN],
]);

class NotSimple extends Error {}

/** Undefined when the method does anything more. `own` are the members that it reaches without `this`. */
export function readSimpleCode({ body }: Method, pool: Pool, own: readonly Trait[]): Step[] | undefined {
  if (!body || body.handlers.length > 0) return undefined;
  const machine = new Machine(pool, own);
  try {
    for (const instruction of readInstructions(body.code)) {
      if (instruction.name === "returnvoid") return machine.steps;
      machine.run(instruction);
    }
  } catch (error) {
    if (!(error instanceof NotSimple || error instanceof ArtError)) throw error;
  }
  return undefined;
}

function refuse(): never {
  throw new NotSimple();
}

class Machine {
  readonly steps: Step[] = [];
  private readonly pool: Pool;
  private readonly own: readonly Trait[];
  private readonly stack: Value[] = [];
  private hasRegisters = false;

  constructor(pool: Pool, own: readonly Trait[]) {
    this.pool = pool;
    this.own = own;
  }

  run({ name: opcode, operands: [first, count] }: Instruction): void {
    const { stack, pool } = this;
    const lists: Record<string, readonly Literal[]> = {
      pushstring: pool.strings,
      pushint: pool.ints,
      pushuint: pool.uints,
      pushdouble: pool.doubles,
    };
    if (IGNORED.test(opcode)) return;
    if (opcode === "pop" || opcode === "pushscope") return void this.pop();
    if (opcode === "constructsuper") return void this.steps.push({ kind: "super", args: this.popCall(first).args });

    // A method that has nested functions keeps an object for its variables in a register.
    if (opcode === "newactivation") stack.push({ kind: "result" });
    else if (opcode === "dup") stack.push(stack.at(-1) ?? refuse());
    else if (opcode.startsWith("setlocal")) this.hasRegisters = this.pop().kind === "result" || refuse();
    else if (opcode === "newfunction") stack.push({ kind: "function" });
    else if (FIXED_LITERALS.has(opcode)) stack.push({ kind: "literal", value: FIXED_LITERALS.get(opcode) });
    else if (opcode in lists) stack.push({ kind: "literal", value: lists[opcode][first] });
    else if (opcode === "pushbyte" || opcode === "pushshort") stack.push({ kind: "literal", value: first });
    else if (opcode.startsWith("getlocal"))
      stack.push(this.local(opcode === "getlocal" ? first : Number(opcode.at(-1))));
    else this.runNamed(opcode, pool.multinames[first] ?? refuse(), count);
  }

  private runNamed(opcode: string, multiname: Multiname, count: number): void {
    const { stack, steps } = this;
    const name = multiname.name ?? refuse();
    if (multiname.isAttribute || multiname.namespaceOnStack) refuse();
    switch (opcode) {
      case "findpropstrict":
      case "findproperty":
        return void stack.push(this.find(multiname, name));
      case "getlex":
        return void stack.push(propertyOf(this.find(multiname, name), name));
      case "getproperty":
        return void stack.push(propertyOf(this.pop(), name));
      case "setproperty":
      case "initproperty": {
        const { target, args } = this.popCall(1);
        return void steps.push({ kind: "set", path: pathOf(target), name, value: args[0] });
      }
      case "constructprop": {
        const { target, args } = this.popCall(count);
        if (target.kind !== "global" || target.name !== EVENT) refuse();
        return void stack.push({
          kind: "event",
          args: args.map((each) => (each.kind === "literal" ? each.value : refuse())),
        });
      }
      case "callproperty":
      case "callpropvoid": {
        const { target, args } = this.popCall(count);
        const global = target.kind === "global" ? target.name : undefined;
        if (global === MOVIE_CLIP && opcode === "callproperty") return void stack.push(args[0] ?? refuse());
        steps.push(global === "trace" ? { kind: "trace", args } : { kind: "call", path: pathOf(target), name, args });
        if (opcode === "callproperty") stack.push({ kind: "result" });
        return;
      }
      default:
        refuse();
    }
  }

  private find(multiname: Multiname, name: string): Value {
    const isOwn = this.own.some((trait) => trait.name.name === name);
    if (isOwn || TIMELINE_METHODS.includes(name) || INHERITED.includes(name)) return { kind: "path", names: [] };
    const found = multiname.namespaces.map((each) => dottedNameOf({ name, namespaces: [each] }));
    return {
      kind: "global",
      name: [...EVENT_CLASSES, MOVIE_CLIP, "trace"].find((known) => found.includes(known)) ?? refuse(),
    };
  }

  private local(register: number): Operand {
    if (register === 0) return { kind: "path", names: [] };
    return this.hasRegisters ? refuse() : { kind: "parameter", index: register - 1 };
  }

  private pop(): Value {
    return this.stack.pop() ?? refuse();
  }

  private popCall(count: number): { target: Value; args: Operand[] } {
    if (count >= this.stack.length) refuse();
    const values = this.stack.splice(this.stack.length - count);
    const args = values.map((value) => (value.kind === "global" || value.kind === "result" ? refuse() : value));
    return { target: this.pop(), args };
  }
}

function pathOf(value: Value): string[] {
  return value.kind === "path" ? value.names : refuse();
}

function propertyOf(object: Value, name: string): Value {
  if (object.kind !== "global") return { kind: "path", names: [...pathOf(object), name] };
  if (object.name.split(".").at(-1) === name) return object;
  if (!EVENT_CLASSES.includes(object.name) || !/^[A-Z_]+$/.test(name) || name === "FULLSCREEN") refuse();
  return { kind: "literal", value: name.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()) };
}

/** Whether the steps have a part that is not carried over. */
export function hasNestedFunction(steps: readonly Step[]): boolean {
  return steps.some((step) => (step.kind === "set" ? [step.value] : step.args).some(({ kind }) => kind === "function"));
}
