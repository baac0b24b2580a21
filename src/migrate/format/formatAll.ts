import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { distFile } from "../../util/packageFiles.js";
import type { Formatted, Unformatted } from "./Formatted.js";

/** A thread takes about as long to start and warm up as this much code takes to format. */
const CHARACTERS_PER_THREAD = 200_000;
const MOST_THREADS = 8;
/** prettier recurses once for each term of a chain such as a long concatenation. */
const STACK_MEGABYTES = 200;

/** Runs prettier in worker threads. The results are in the order of `modules`. */
export async function formatAll(
  modules: readonly Unformatted[],
  onDone: (count: number) => void,
): Promise<Formatted[]> {
  const results: Formatted[] = [];
  // The longest go first, so that no thread is left alone with one at the end.
  const waiting = [...modules.keys()].sort((a, b) => modules[a].code.length - modules[b].code.length);
  let done = 0;

  async function work(): Promise<void> {
    const worker = new Worker(distFile("format-worker.js"), { resourceLimits: { stackSizeMb: STACK_MEGABYTES } });
    try {
      for (let index = waiting.pop(); index !== undefined; index = waiting.pop()) {
        worker.postMessage(modules[index]);
        [results[index]] = await once(worker, "message");
        onDone(++done);
      }
    } finally {
      await worker.terminate();
    }
  }

  const size = modules.reduce((sum, { code }) => sum + code.length, 0);
  const threads = Math.min(availableParallelism(), MOST_THREADS, Math.ceil(size / CHARACTERS_PER_THREAD));
  await Promise.all(Array.from({ length: threads }, work));
  return results;
}
