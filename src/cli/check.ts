import { resolve } from "node:path";
import type { CheckResult, Compiler } from "../compiler/Compiler.js";
import { counted, diagnosticToJson, summarize } from "../diagnostics/print.js";
import { diskHost } from "../project/FileHost.js";
import { openProject, printClasses } from "./openProject.js";
import type { CommonFlags } from "./options.js";
import { EXIT, printDiagnostics, printNote, printOutput } from "./terminal.js";
import { type Round, watchCommand } from "./watching.js";

export interface CheckFlags extends CommonFlags {
  format: "text" | "json";
  syntaxOnly?: boolean;
  watch?: boolean;
}

const JSON_VERSION = 1;

export async function checkCommand(input: string, flags: CheckFlags, readFlags: () => CheckFlags): Promise<number> {
  const open = (latest: CheckFlags): Compiler => (latest.syntaxOnly ? openForSyntax : openProject)(input, latest);
  if (flags.watch) return watchCommand(flags, readFlags, { open, perform });
  const { result, report } = perform(open(flags), flags);
  report();
  return result.ok ? EXIT.ok : EXIT.programError;
}

function perform(compiler: Compiler, flags: CheckFlags): Round {
  const result = flags.syntaxOnly ? compiler.checkSyntax() : compiler.check();
  return { result, report: () => printResult(result, compiler, flags) };
}

function printResult({ ok, diagnostics, files }: CheckResult, compiler: Compiler, flags: CheckFlags): void {
  if (flags.format === "json") {
    const report = { version: JSON_VERSION, ok, files: files.length, diagnostics: diagnostics.map(diagnosticToJson) };
    // A reader of a stream of reports can tell them apart by their lines.
    printOutput(JSON.stringify(report, null, flags.watch ? 0 : 2));
  } else {
    printDiagnostics(diagnostics, flags.quiet);
    if (!flags.syntaxOnly) printClasses(compiler, flags);
    if (!flags.quiet || !ok) printNote(`Checked ${counted(files.length, "file")}: ${summarize(diagnostics)}`);
  }
}

/** A folder stands for every file under it, whatever project files it has. */
function openForSyntax(input: string, flags: CheckFlags): Compiler {
  const isFolder = diskHost.stat(resolve(input))?.isFolder;
  return openProject(input, { ...flags, quiet: true }, { library: true, ignoreProjectFiles: isFolder });
}
