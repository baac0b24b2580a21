import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import type { SourceText } from "../util/SourceText.js";
import type { File } from "../syntax/tree.js";
import type { Foreign } from "./model.js";

/** A file as the analyzer gets it. */
export interface ParsedFile {
  readonly source: SourceText;
  readonly tree: File;
  readonly diagnostics: Diagnostic[];
  /** Any file that appears or goes may change it, as when it includes one that isn't there. */
  readonly dependsOnFolders: boolean;
  readonly foreign?: Foreign;
}
