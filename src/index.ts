/** The compiler's API. docs/api.md describes it. */
export { Compiler } from "./compiler/Compiler.js";
export type { BuildOptions, BuildResult, CheckResult, Compilation, CompilerOptions } from "./compiler/Compiler.js";
export { writeBuild, type WriteOptions } from "./compiler/writeBuild.js";
export type { Diagnostic } from "./diagnostics/Diagnostic.js";
export { formatDiagnostic, type PrintOptions } from "./diagnostics/print.js";
export type { EmittedModule } from "./emit/emitProgram.js";
export { migrate, type MigrateOptions, type Migration } from "./migrate/migrate.js";
export type { Finding, Report } from "./migrate/report/Report.js";
export { classesOf } from "./options/ClassSelection.js";
export { findConfig, readConfig, type Config } from "./options/config.js";
export { declarationsOf } from "./options/declarations.js";
export { diskHost, type FileHost, type FolderEntry } from "./project/FileHost.js";
export { loadProject } from "./project/loadProject.js";
export { ProjectError, type Project, type ProjectOptions, type StageSettings } from "./project/Project.js";
export type { SourceLocation } from "./project/SourceText.js";
export { run, type RunOptions, type RunResult } from "./run/runProgram.js";
export { serve, type DevServer, type ServeOptions } from "./serve/serve.js";
export { likelyBugCodes, lintCodes } from "./lint/lint.js";
