import type { Compiler } from "../compiler/Compiler.js";
import { counted, summarize } from "../diagnostics/print.js";
import { serve } from "../serve/serve.js";
import { openProject } from "./openProject.js";
import type { CommonFlags } from "./options.js";
import { EXIT, printFirstDiagnostics, printNote, printOutput } from "./terminal.js";

export interface ServeFlags extends CommonFlags {
  port?: number;
  host: string;
  param?: Record<string, string>;
}

/** Returns once the server listens, which then keeps the process alive. */
export async function serveCommand(input: string, flags: ServeFlags): Promise<number> {
  let isFirst = true;
  const open = (): Compiler => {
    const compiler = openProject(input, { ...flags, quiet: flags.quiet || !isFirst }, { runnable: true });
    isFirst = false;
    return compiler;
  };
  const { url } = await serve(open, {
    port: flags.port,
    host: flags.host,
    parameters: flags.param,
    onBuild: ({ diagnostics, files }) => {
      printFirstDiagnostics(diagnostics, flags.quiet);
      if (!flags.quiet) printNote(`Compiled ${counted(files.length, "file")}: ${summarize(diagnostics)}`);
    },
    onError: (error) => printNote(error instanceof Error ? `${error.stack}` : String(error)),
  });
  printOutput(`Playing at ${url}`);
  return EXIT.ok;
}
