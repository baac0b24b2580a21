import { counted, summarize } from "../diagnostics/print.js";
import { serve } from "../serve/serve.js";
import { configFiles, openProject, reopener } from "./openProject.js";
import type { CommonFlags } from "./options.js";
import { EXIT, printFailure, printFirstDiagnostics, printNote, printOutput } from "./terminal.js";

export interface ServeFlags extends CommonFlags {
  port?: number;
  host: string;
  param?: Record<string, string>;
}

/** Returns once the server listens, which then keeps the process alive. */
export async function serveCommand(input: string, flags: ServeFlags, readFlags: () => ServeFlags): Promise<number> {
  let latest = flags;
  const open = reopener(flags, readFlags, (read) => openProject(input, (latest = read), { runnable: true }));
  const { url } = await serve(open, {
    port: flags.port,
    host: flags.host,
    // The config file may change them while the server runs.
    get parameters() {
      return latest.param;
    },
    watchedFiles: configFiles(flags),
    onBuild: ({ diagnostics, files }) => {
      printFirstDiagnostics(diagnostics, flags.quiet);
      if (!flags.quiet) printNote(`Compiled ${counted(files.length, "file")}: ${summarize(diagnostics)}`);
    },
    onError: printFailure,
  });
  printOutput(`Playing at ${url}`);
  return EXIT.ok;
}
