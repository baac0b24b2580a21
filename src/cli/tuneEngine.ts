import { setFlagsFromString } from "node:v8";

/**
 * A build is over in about a second. V8 would spend all of it optimising a few functions with everything inlined; told
 * to inline little, it finishes hundreds. Call this before the code cache is read, which holds for one set of flags.
 */
export function tuneEngineForShortWork(): void {
  setFlagsFromString("--max-inlined-bytecode-size=60 --max-inlined-bytecode-size-cumulative=100");
}
