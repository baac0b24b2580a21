/** The classes of a SWF that is loaded while the program runs. Its simple frame scripts play; other code can't. */
import { declareClass } from "../../as3/classes/declareClass.js";
import { definitions } from "../../as3/classes/definitions.js";
import { notProvided } from "../../as3/errors/notProvided.js";
import { callProperty, getProperty, setProperty } from "../../as3/properties/access.js";
import type { Class } from "../../as3/toplevel/Class.js";
import { trace } from "../../as3/toplevel/trace.js";
import { BitmapData } from "../../flash/display/BitmapData.js";
import { MovieClip } from "../../flash/display/MovieClip.js";
import { SimpleButton } from "../../flash/display/SimpleButton.js";
import { Event } from "../../flash/events/Event.js";
import { Sound } from "../../flash/media/Sound.js";
import { Font } from "../../flash/text/Font.js";
import { TextField } from "../../flash/text/TextField.js";
import { ByteArray } from "../../flash/utils/ByteArray.js";
import { currentPlayer } from "../current.js";
import { frameScriptsOf } from "./abc/frameScripts.js";
import { type AbcClass, dottedNameOf, type Pool } from "./abc/model.js";
import { type Operand, readSimpleCode, type Step } from "./abc/simpleCode.js";
import type { Character } from "./model.js";

export interface Bytecode {
  readonly definition: AbcClass;
  readonly pool: Pool;
}

const BASES: Partial<Record<Character["kind"], Class>> = {
  bitmap: BitmapData,
  font: Font,
  textField: TextField,
  button: SimpleButton,
  sound: Sound,
  binary: ByteArray,
};

export function qualified(dottedName: string): string {
  return dottedName.replace(/\.(?=[^.]*$)/, "::");
}

function bytecodeOnly(what: string): Error {
  return notProvided(`Running ${what}, which a loaded SWF has only as bytecode,`);
}

/** A class for a symbol. It extends the program's own class where the SWF says so. */
export function loadedClass(name: string, character: Character, bytecode: Bytecode | undefined): Class {
  const { definition, pool } = bytecode ?? {};
  const stated = definition && definitions.get(qualified(dottedNameOf(definition.base) ?? ""))?.();
  const base = (stated as Class) ?? BASES[character.kind] ?? MovieClip;
  const scripts = definition ? frameScriptsOf(definition, pool) : [];
  const losesConstructor = definition && !readSimpleCode(definition.construct, pool, definition.traits);

  const type = class extends base {
    constructor(...args: unknown[]) {
      super(...args);
      for (const { frame, steps } of this instanceof MovieClip ? scripts : []) {
        this.addFrameScript(frame - 1, () => runSteps(steps, this, `frame ${frame} of ${name}`));
      }
      if (losesConstructor) currentPlayer().reportUncaught(bytecodeOnly(`the constructor of ${name}`));
    }
  };
  for (const trait of definition?.traits ?? []) {
    if (trait.kind !== "method" || trait.name.name === undefined || trait.name.name in type.prototype) continue;
    const {
      name: { name: method },
      method: code,
    } = trait;
    const value = function (this: object, ...args: unknown[]): void {
      runSteps(readSimpleCode(code, pool, definition.traits), this, `${name}.${method}`, args);
    };
    Object.defineProperty(type.prototype, method, { value, writable: true, configurable: true });
  }
  // The class belongs to the domain that it is loaded into, which may not be the program's.
  declareClass(type, qualified(name), { dynamic: true });
  definitions.delete(qualified(name));
  return type;
}

function runSteps(steps: readonly Step[] | undefined, self: object, what: string, args: readonly unknown[] = []): void {
  if (!steps) throw bytecodeOnly(what);
  const follow = (path: readonly string[]): unknown => path.reduce((object, name) => getProperty(object, name), self);
  const valueOf = (operand: Operand): unknown => {
    if (operand.kind === "literal") return operand.value;
    if (operand.kind === "path") return follow(operand.names);
    if (operand.kind === "parameter") return args[operand.index];
    if (operand.kind === "event") return new Event(String(operand.args[0]), !!operand.args[1], !!operand.args[2]);
    return () => runSteps(undefined, self, `a function in ${what}`);
  };
  for (const step of steps) {
    if (step.kind === "set") setProperty(follow(step.path), step.name, valueOf(step.value));
    else if (step.kind === "call") callProperty(follow(step.path), step.name, ...step.args.map(valueOf));
    else if (step.kind === "trace") trace(...step.args.map(valueOf));
  }
}
