import { readdirSync } from "node:fs";
import { availableParallelism, constants, setPriority } from "node:os";
import { setFlagsFromString } from "node:v8";

/** Node gives V8 this many threads beside the main one, however few the cores. */
const ENGINE_THREADS = 4;

/** For a command that is over in about a second. Call it before the code cache is read, which holds for one set of flags. */
export function tuneEngineForShortWork(): void {
  // V8 would spend that second optimising a few functions with everything inlined. This way it finishes hundreds.
  setFlagsFromString("--max-inlined-bytecode-size=60 --max-inlined-bytecode-size-cumulative=100");
  if (process.platform === "linux" && availableParallelism() <= ENGINE_THREADS) favourMainThread();
}

/** Keeps the optimiser from taking turns on the core that compiles. Linux sets a priority for each thread. */
function favourMainThread(): void {
  try {
    for (const thread of readdirSync("/proc/self/task").map(Number)) {
      if (thread !== process.pid) setPriority(thread, constants.priority.PRIORITY_LOW);
    }
  } catch {
    // The build is only slower.
  }
}
