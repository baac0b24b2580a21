import { readdirSync } from "node:fs";
import { availableParallelism, constants, setPriority } from "node:os";
import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8";

/** Node gives V8 this many threads beside the main one, however few the cores. */
const ENGINE_THREADS = 4;
/** Of each half of the young generation, which starts at 1 MB and would grow to 16. */
const NURSERY_MEGABYTES = 4;

/** For a command that is over in about a second. Call it before the code cache is read, which holds for one set of flags. */
export function tuneEngineForShortWork(): void {
  // V8 would spend that second optimising a few functions with everything inlined. This way it finishes hundreds.
  setFlagsFromString("--max-inlined-bytecode-size=60 --max-inlined-bytecode-size-cumulative=100");
  // Later versions size the heap by other rules.
  if (process.versions.v8.startsWith("11.")) keepHeapSmall();
  if (process.platform === "linux" && availableParallelism() <= ENGINE_THREADS) favourMainThread();
}

/** The first touch of a page of memory costs more than the collections that a larger heap would save. */
function keepHeapSmall(): void {
  // In a small nursery a module's parts look long-lived, and V8 would take to making them in the old generation.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // A running V8 takes no limit for the nursery, so it is made to grow once, and then no more.
  setFlagsFromString(`--semi-space-growth-factor=${NURSERY_MEGABYTES}`);
  growNursery();
  setFlagsFromString("--semi-space-growth-factor=1");
}

/** It grows once more than its size has survived collections. */
function growNursery(): void {
  const size = (): number => getHeapSpaceStatistics().find((each) => each.space_name === "new_space")!.space_size;
  const survivors: unknown[] = [];
  for (let step = 0; step < 100 && size() < NURSERY_MEGABYTES * 2 ** 20; step++) survivors[step % 8] = Array(12_000);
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
