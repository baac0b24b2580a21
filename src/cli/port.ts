import { port } from "../port/port.js";
import { displayPath } from "../util/paths.js";
import { openProject } from "./openProject.js";
import type { CommonFlags } from "./options.js";
import { EXIT, printFirstDiagnostics, printNote, printNothingWritten, printOutput } from "./terminal.js";

export interface PortFlags extends CommonFlags {
  project: string;
}

export async function portCommand(classes: readonly string[], flags: PortFlags): Promise<number> {
  const { ok, diagnostics, written } = await port(openProject(flags.project, flags), classes);
  printFirstDiagnostics(diagnostics, flags.quiet);
  if (!ok) {
    printNothingWritten(diagnostics);
    return EXIT.programError;
  }
  for (const path of written) printOutput(displayPath(path));
  if (!flags.quiet)
    printNote("Edit the TypeScript from now on. The AS3 that it replaces is still there, and is no longer compiled.");
  return EXIT.ok;
}
