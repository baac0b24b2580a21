import { resolve } from "node:path";
import { counted } from "../diagnostics/print.js";
import { Workspace } from "../plugins/Workspace.js";
import type { CommonFlags } from "./options.js";
import { EXIT, printFirstDiagnostics, printNote, printNothingWritten } from "./terminal.js";

export interface TypesFlags extends Pick<CommonFlags, "sourcePath" | "define" | "quiet"> {
  out?: string;
}

/** Writes the declarations that the bundler plugins write, for a `tsc` that runs before any bundler has. */
export function typesCommand(folder: string, { out, sourcePath = [], define, quiet }: TypesFlags): number {
  const options = {
    sourcePaths: sourcePath.map((path) => resolve(path)),
    defines: define,
    declarations: out && resolve(out),
  };
  const workspace = new Workspace({ root: resolve(folder), options });
  const errors = workspace.errors();
  printFirstDiagnostics(errors);
  if (errors.length > 0) {
    printNothingWritten(errors);
    return EXIT.programError;
  }
  const count = workspace.writeDeclarations();
  if (!quiet) printNote(`Declared ${counted(count, "file")}.`);
  return EXIT.ok;
}
