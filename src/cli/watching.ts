import type { CheckResult, Compiler } from "../compiler/Compiler.js";
import { watch, type WatchOptions } from "../compiler/watch.js";
import { ProjectError } from "../project/Project.js";
import { configFiles, reopener, type Reopen } from "./openProject.js";
import type { CommonFlags } from "./options.js";
import { EXIT, printDiagnostics, printFailure, printNote } from "./terminal.js";

/** One round of a command. */
export interface Round {
  readonly result: CheckResult;
  /** Whether it has written anything. */
  readonly wrote?: boolean;
  report(): void;
}

interface Work<Flags> extends Pick<WatchOptions, "ignores"> {
  open: Reopen<Flags>;
  perform(compiler: Compiler, flags: Flags): Round | Promise<Round>;
}

/** Runs a command after every change. It returns after the first round, and the watcher keeps the process alive. */
export async function watchCommand<Flags extends CommonFlags>(
  first: Flags,
  readFlags: () => Flags,
  { open, perform, ignores }: Work<Flags>,
): Promise<number> {
  let flags = first;
  let reported = "";
  await watch(
    reopener(first, () => (flags = readFlags()), open),
    {
      files: configFiles(first),
      ignores,
      onError: printFailure,
      async onChange(compiler, { isOfSources }) {
        const round = compiler instanceof ProjectError ? refusal(compiler) : await perform(compiler, flags);
        const outcome = JSON.stringify(round.result.diagnostics);
        // Reporting every change would never end where the report goes to a file of the project.
        if (isOfSources || round.wrote || outcome !== reported) round.report();
        reported = outcome;
        return round.result;
      },
    },
  );
  if (!first.quiet) printNote("Watching for changes. Press Ctrl-C to stop.");
  return EXIT.ok;
}

function refusal({ diagnostic }: ProjectError): Round {
  return { result: { ok: false, diagnostics: [diagnostic], files: [] }, report: () => printDiagnostics([diagnostic]) };
}
