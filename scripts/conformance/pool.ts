import { fork, type ChildProcess } from "node:child_process";
import { fileURLToPath } from "node:url";
import { runCase, type Job, type Outcome } from "./runCase.js";

export const WORKER_FLAG = "--worker";

const KEPT_ERROR_OUTPUT = 8000;
/** Node never frees the modules of a realm, so a worker is replaced once it has grown this large. */
const MOST_WORKER_BYTES = 500 * 1024 * 1024;

interface Reply {
  outcome: Outcome;
  isSpent: boolean;
}

export function serveJobs(): void {
  Error.stackTraceLimit = 50;
  process.on("message", async (job: Job) => {
    const outcome = await runCase(job);
    process.send!({ outcome, isSpent: process.memoryUsage.rss() > MOST_WORKER_BYTES } satisfies Reply);
  });
  process.on("disconnect", () => process.exit());
}

/** A long-lived process that runs one case at a time, and is started again after a hang or a crash. */
class Worker {
  private child: ChildProcess | undefined;
  private errorOutput = "";

  constructor() {
    process.once("exit", () => this.stop());
  }

  run(job: Job, seconds: number): Promise<Outcome> {
    const child = (this.child ??= this.start());
    this.errorOutput = "";
    return new Promise((resolve) => {
      const finish = ({ outcome, isSpent }: Reply): void => {
        clearTimeout(timer);
        child.off("message", finish).off("close", died);
        if (isSpent) this.stop();
        resolve(outcome);
      };
      const died = (): void => {
        const detail = /.*(Error|ERROR).*/.exec(this.errorOutput)?.[0];
        finish({ outcome: { cause: "the process died", detail, explanation: this.errorOutput }, isSpent: true });
      };
      const timer = setTimeout(
        () => finish({ outcome: { cause: `over ${seconds} s` }, isSpent: true }),
        seconds * 1000,
      );
      child.on("message", finish).on("close", died).send(job);
    });
  }

  stop(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  private start(): ChildProcess {
    const child = fork(fileURLToPath(import.meta.url), [WORKER_FLAG], {
      execArgv: ["--experimental-vm-modules", "--no-warnings", "--max-old-space-size=1536"],
      env: { ...process.env, TZ: "UTC" },
      stdio: ["ignore", "inherit", "pipe", "ipc"],
    });
    child.stderr!.on("data", (chunk) => (this.errorOutput = (this.errorOutput + chunk).slice(-KEPT_ERROR_OUTPUT)));
    return child;
  }
}

/** Gives the outcomes in the order of the jobs. */
export async function runJobs(
  jobs: readonly Job[],
  workers: number,
  seconds: number,
  onProgress: (done: number) => void,
): Promise<Outcome[]> {
  // Leaving through exit stops the workers, one of which may be in an endless loop.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
  const outcomes: Outcome[] = [];
  let next = 0;
  let done = 0;
  const work = async (): Promise<void> => {
    const worker = new Worker();
    while (next < jobs.length) {
      const at = next++;
      outcomes[at] = await worker.run(jobs[at], seconds);
      onProgress(++done);
    }
    worker.stop();
  };
  await Promise.all(Array.from({ length: workers }, work));
  return outcomes;
}
