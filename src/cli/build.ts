import { writeBuild } from "../compiler/writeBuild.js";
import { counted, summarize } from "../diagnostics/print.js";
import { declarationsOf } from "../options/declarations.js";
import { openProject, printClasses } from "./openProject.js";
import type { CommonFlags } from "./options.js";
import { EXIT, printFirstDiagnostics, printNote } from "./terminal.js";

export interface BuildFlags extends CommonFlags {
  out: string;
  target: "ts" | "js";
  declarationsOnly?: boolean;
  param?: Record<string, string>;
}

export async function buildCommand(input: string, flags: BuildFlags): Promise<number> {
  const { out, declarationsOnly, quiet } = flags;
  const target = declarationsOnly ? "ts" : flags.target;
  const compiler = openProject(input, flags);
  const build = compiler.build({ target });
  printFirstDiagnostics(build.diagnostics, quiet);
  if (!build.ok) {
    printNote(`${summarize(build.diagnostics)}. Nothing was written.`);
    return EXIT.programError;
  }
  const written = declarationsOnly ? { ...build, modules: await declarationsOf(build.modules), assets: [] } : build;
  writeBuild(written, out, { target, parameters: flags.param });
  printClasses(compiler, flags);
  if (!quiet) printNote(`Compiled ${counted(build.files.length, "file")} into ${out}: ${summarize(build.diagnostics)}`);
  return EXIT.ok;
}
