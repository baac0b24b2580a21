import { resolve } from "node:path";
import type { Compiler } from "../compiler/Compiler.js";
import { counted, diagnosticToJson, summarize } from "../diagnostics/print.js";
import { diskHost } from "../project/FileHost.js";
import { openProject, printClasses } from "./openProject.js";
import type { CommonFlags } from "./options.js";
import { EXIT, printDiagnostics, printNote, printOutput } from "./terminal.js";

export interface CheckFlags extends CommonFlags {
  format: "text" | "json";
  syntaxOnly?: boolean;
}

const JSON_VERSION = 1;

export function checkCommand(input: string, flags: CheckFlags): number {
  const compiler = flags.syntaxOnly ? openForSyntax(input, flags) : openProject(input, flags);
  const { ok, diagnostics, files } = flags.syntaxOnly ? compiler.checkSyntax() : compiler.check();
  if (flags.format === "json") {
    const report = { version: JSON_VERSION, ok, files: files.length, diagnostics: diagnostics.map(diagnosticToJson) };
    printOutput(JSON.stringify(report, null, 2));
  } else {
    printDiagnostics(diagnostics, flags.quiet);
    if (!flags.syntaxOnly) printClasses(compiler, flags);
    if (!flags.quiet || !ok) printNote(`Checked ${counted(files.length, "file")}: ${summarize(diagnostics)}`);
  }
  return ok ? EXIT.ok : EXIT.programError;
}

/** A folder stands for every file under it, whatever project files it has. */
function openForSyntax(input: string, flags: CheckFlags): Compiler {
  const isFolder = diskHost.stat(resolve(input))?.isFolder;
  return openProject(input, { ...flags, quiet: true }, { library: true, ignoreProjectFiles: isFolder });
}
