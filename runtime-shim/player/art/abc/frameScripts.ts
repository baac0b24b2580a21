import { ArtError } from "../limits.js";
import { readInstructions } from "./instructions.js";
import type { AbcClass, Method, MethodTrait, Pool } from "./model.js";
import { readSimpleCode, type Step } from "./simpleCode.js";

export interface FrameScript {
  /** Counted from 1. */
  readonly frame: number;
  /** Of its method. */
  readonly name: string;
  /** Undefined when the script isn't simple. */
  readonly steps: Step[] | undefined;
}

/** The methods that Flash Professional made of a class's frame scripts. It names each for its frame. */
export function frameScriptsOf(definition: AbcClass, pool: Pool): FrameScript[] {
  if (!callsAddFrameScript(definition.construct, pool)) return [];
  return definition.traits
    .filter(
      (trait): trait is MethodTrait => trait.kind === "method" && /^frame[1-9]\d{0,4}$/.test(trait.name.name ?? ""),
    )
    .map(({ name: { name = "" }, method }) => ({
      frame: Number(name.slice("frame".length)),
      name,
      steps: readSimpleCode(method, pool, definition.traits),
    }))
    .sort((first, second) => first.frame - second.frame);
}

function callsAddFrameScript({ body }: Method, { multinames }: Pool): boolean {
  try {
    return readInstructions(body?.code ?? new Uint8Array()).some(
      ({ name, operands }) => name.startsWith("callprop") && multinames[operands[0]]?.name === "addFrameScript",
    );
  } catch (error) {
    if (error instanceof ArtError) return false;
    throw error;
  }
}
