import { join } from "node:path";
import { printable } from "../diagnostics/print.js";
import { migrate } from "../migrate/migrate.js";
import { REPORT_PAGE } from "../migrate/project/Outline.js";
import { reportText } from "../migrate/report/reportText.js";
import { openProject, printClasses } from "./openProject.js";
import type { CommonFlags } from "./options.js";
import { startProgress } from "./progress.js";
import { EXIT, printFirstDiagnostics, printNote, printNothingWritten, printOutput } from "./terminal.js";

export interface MigrateFlags extends CommonFlags {
  out: string;
  force?: boolean;
  wholeRuntime?: boolean;
  param?: Record<string, string>;
}

export async function migrateCommand(input: string, flags: MigrateFlags): Promise<number> {
  const { out, force, wholeRuntime, param: parameters, quiet } = flags;
  const compiler = openProject(input, { ...flags, checks: flags.checks ?? false });
  const progress = quiet ? undefined : startProgress();
  const options = { force, wholeRuntime, parameters, onProgress: progress?.show };
  const { diagnostics, report, backups } = await migrate(compiler, out, options).finally(progress?.end);
  if (!report) {
    printFirstDiagnostics(diagnostics, quiet);
    printNothingWritten(diagnostics);
    return EXIT.programError;
  }
  for (const backup of backups) printNote(`A file of yours was in the way. It is now ${join(out, backup)}`);
  printClasses(compiler, flags);
  if (quiet) return EXIT.ok;
  const next = `Next, in ${out}: npm install, then npm run ${compiler.project.entry ? "dev" : "build"}`;
  printOutput(printable(`\n${reportText(report)}\n\nThe whole report is in ${join(out, REPORT_PAGE)}\n${next}`));
  return EXIT.ok;
}
