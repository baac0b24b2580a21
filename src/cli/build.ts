import { writeBuild } from "../compiler/writeBuild.js";
import { counted, summarize } from "../diagnostics/print.js";
import { openProject } from "./openProject.js";
import type { CommonFlags } from "./options.js";
import { EXIT, printFirstDiagnostics, printNote } from "./terminal.js";

export interface BuildFlags extends CommonFlags {
  out: string;
  target: "ts" | "js";
}

export function buildCommand(input: string, flags: BuildFlags): number {
  const { out, target, quiet } = flags;
  const build = openProject(input, flags).build({ target });
  printFirstDiagnostics(build.diagnostics, quiet);
  if (!build.ok) {
    printNote(`${summarize(build.diagnostics)}. Nothing was written.`);
    return EXIT.programError;
  }
  writeBuild(build, out, { target });
  if (!quiet) printNote(`Compiled ${counted(build.files.length, "file")} into ${out}: ${summarize(build.diagnostics)}`);
  return EXIT.ok;
}
