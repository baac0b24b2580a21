import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import type { SourceText } from "../project/SourceText.js";
import type { File } from "../syntax/tree.js";
import type { ApiTable } from "./apiTable.js";
import type { Program } from "./model.js";

export interface LoadedSource {
  source: SourceText;
  tree: File;
  diagnostics: Diagnostic[];
  modulePath: string;
}

export interface Sources {
  /** The path of the file on the source paths that should define the name. */
  find(packageName: string, name: string): string | undefined;
  load(path: string): LoadedSource;
}

export interface AnalyzeOptions {
  entries: readonly string[];
  strict: boolean;
  api: ApiTable;
  sources: Sources;
}

export function analyze(_options: AnalyzeOptions): Program {
  throw new Error("The analyzer is not written yet.");
}
