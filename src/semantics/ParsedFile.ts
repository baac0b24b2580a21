import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import type { SourceText } from "../util/SourceText.js";
import type { File } from "../syntax/tree.js";
import type { Foreign } from "./model.js";

/** A file as the analyzer gets it. */
export interface ParsedFile {
  readonly source: SourceText;
  readonly tree: File;
  readonly diagnostics: Diagnostic[];
  /** It includes a file that isn't there, so any new file may change it. */
  readonly lacksInclude: boolean;
  readonly foreign?: Foreign;
}
