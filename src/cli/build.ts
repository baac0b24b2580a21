import type { Compiler } from "../compiler/Compiler.js";
import { OutputFolder } from "../compiler/OutputFolder.js";
import { counted, summarize } from "../diagnostics/print.js";
import { declarationsOf } from "../compiler/declarations.js";
import { openProject, printClasses } from "./openProject.js";
import type { CommonFlags } from "./options.js";
import { EXIT, printFirstDiagnostics, printNote, printNothingWritten } from "./terminal.js";
import { type Round, watchCommand } from "./watching.js";

export interface BuildFlags extends CommonFlags {
  out: string;
  target: "ts" | "js";
  declarationsOnly?: boolean;
  watch?: boolean;
  param?: Record<string, string>;
}

export async function buildCommand(input: string, flags: BuildFlags, readFlags: () => BuildFlags): Promise<number> {
  const folder = new OutputFolder(flags.out);
  const open = (latest: BuildFlags): Compiler => openProject(input, latest);
  const perform = (compiler: Compiler, latest: BuildFlags): Promise<Round> => buildInto(folder, compiler, latest);
  const ignores = (path: string): boolean => folder.isModuleFile(path);
  if (flags.watch) return watchCommand(flags, readFlags, { open, perform, ignores });
  const { result, report } = await perform(open(flags), flags);
  report();
  return result.ok ? EXIT.ok : EXIT.programError;
}

async function buildInto(folder: OutputFolder, compiler: Compiler, flags: BuildFlags): Promise<Round> {
  const { out, declarationsOnly, quiet, watch } = flags;
  const start = Date.now();
  const target = declarationsOnly ? "ts" : flags.target;
  const build = compiler.build({ target });
  const written =
    declarationsOnly && build.ok ? { ...build, modules: await declarationsOf(build.modules), assets: [] } : build;
  const changed = folder.write(written, { target, parameters: flags.param });
  const effort = watch ? `. Wrote ${counted(changed.length, "file")} in ${Date.now() - start} ms` : "";
  const report = (): void => {
    printFirstDiagnostics(build.diagnostics, quiet);
    if (!build.ok) return printNothingWritten(build.diagnostics);
    printClasses(compiler, flags);
    if (!quiet)
      printNote(
        `Compiled ${counted(build.files.length, "file")} into ${out}: ${summarize(build.diagnostics)}${effort}`,
      );
  };
  return { result: build, wrote: changed.length > 0, report };
}
