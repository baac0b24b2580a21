/** A place is whatever a name or a property expression denotes: something to read, write, call or delete. */
import { isRepeatable } from "../../plan/syntaxQueries.js";
import type { Type } from "../../semantics/model.js";
import { ANY } from "../../semantics/types.js";
import type { Call, Expression, Identifier, Index, Member, Selector } from "../../syntax/tree.js";
import { argument, js, Level, type Js } from "../js.js";
import { temporary, type Scope } from "../Scope.js";
import type { Code } from "../text/Code.js";
import { dynamicMemberPlace } from "./dynamicPlaces.js";
import { indexPlace } from "./indexPlaces.js";
import { selectorPlace } from "./selectorPlaces.js";
import { printExpression } from "./expression.js";
import { memberPlace } from "./memberPlaces.js";
import { namePlace } from "./namePlaces.js";

export type Reference = Identifier | Member | Index | Selector;

export interface Place {
  /** What a stored value is coerced to. */
  readonly type: Type;
  read(): Js;
  /** `between` is the source's "=" with the space around it. */
  write(value: Js, between?: Code): Js;
  remove(): Js;
  /** The place as the left side of JavaScript's `+=` or `++`, where it can be one. */
  target?(): Code;
  /** Where a call is more than a call of what `read` gives. `args` is the printed list. */
  call?(args: Code, node: Call): Js;
  /** Reads where only the truth of the value is used. */
  test?(): Js;
  /** Reads a method as a function of its own, which is equal to no other. */
  bind?(): Js;
  /** Reads for `typeof`, which an undefined name doesn't make throw. */
  probe?(): Js;
}

export interface Store {
  readonly stored: Type;
  /** The old value is read as part of the value written, so what leads to the place must run only once. */
  readonly isReadToo: boolean;
}

/** An object or a key: `first` computes it, and `again` stands for it afterwards. */
export interface Operand {
  readonly first: Js;
  readonly again: Js;
  /** The code where it is used just once. */
  readonly alone: Js;
}

export function fixedOperand(value: Js): Operand {
  return { first: value, again: value, alone: value };
}

export function operandOf(node: Expression, scope: Scope, isUsedTwice: boolean): Operand {
  const value = printExpression(node, scope);
  // TypeScript would give the literal an element type, and hold the method's arguments to it.
  const isTypedLiteral = scope.module.isTypeScript && node.kind === "ArrayLiteral";
  const alone = isTypedLiteral ? js([value.code, " as any[]"], Level.Assignment, value.type) : value;
  return !isUsedTwice || isRepeatable(node) ? fixedOperand(alone) : keptOperand(alone, scope);
}

/** An operand that goes into a temporary, if it does come to be used twice. */
function keptOperand(alone: Js, scope: Scope): Operand {
  let name: string | undefined;
  return {
    alone,
    get first() {
      return js([(name ??= temporary(scope)), " = ", argument(alone)], Level.Assignment, alone.type);
    },
    get again() {
      return js((name ??= temporary(scope)), Level.Primary, alone.type);
    },
  };
}

export function isReference(node: Expression): node is Reference {
  return node.kind === "Identifier" || node.kind === "Member" || node.kind === "Index" || node.kind === "Selector";
}

export function placeOf(node: Reference, scope: Scope, store?: Store): Place {
  if (node.kind === "Identifier") return namePlace(node, scope, store);
  if (node.kind === "Index") return indexPlace(node, scope, store);
  if (node.definition) return memberPlace(node, node.definition, scope, store);
  return node.kind === "Member" ? dynamicMemberPlace(node, scope, store) : selectorPlace(node, scope, store);
}

/** A place that JavaScript's own syntax reaches. `path` prints it, given a way to print each operand. */
export class NativePlace implements Place {
  declare readonly type: Type;
  declare private readonly path: (use: keyof Operand) => Code;
  declare private readonly isDeletable: boolean;

  constructor(type: Type, path: (use: keyof Operand) => Code, isDeletable = false) {
    this.type = type;
    this.path = path;
    this.isDeletable = isDeletable;
  }

  read(): Js {
    return js(this.path("again"));
  }

  write(value: Js, between: Code = " = "): Js {
    return js([this.path("first"), between, argument(value)], Level.Assignment, value.type);
  }

  target(): Code {
    return this.path("alone");
  }

  remove(): Js {
    return this.isDeletable ? js(["delete ", this.path("alone")], Level.Unary) : js("false");
  }
}

/** `place`, with some of its operations replaced. One that replaces `write` is no longer a JavaScript target. */
export function adapted(place: Place, changes: Partial<Place>): Place {
  return {
    type: changes.type ?? place.type,
    read: changes.read ?? (() => place.read()),
    write: changes.write ?? ((value, between) => place.write(value, between)),
    remove: changes.remove ?? (() => place.remove()),
    target: changes.target ?? (changes.write ? undefined : place.target?.bind(place)),
    call: changes.call ?? place.call?.bind(place),
    test: changes.test,
    bind: changes.bind,
    probe: changes.probe,
  };
}

/** A place whose every use gives this value, such as a call that throws. */
export function constantPlace(value: () => Js): Place {
  return { type: ANY, read: value, write: value, remove: value, call: value };
}
