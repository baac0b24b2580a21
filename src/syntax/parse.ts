import { diagnose, type Diagnostic } from "../diagnostics/Diagnostic.js";
import type { SourceText } from "../project/SourceText.js";
import { Abandoned, FileState, type ParseOptions } from "./FileState.js";
import { statementsToEnd } from "./grammar/blocks.js";
import { statement } from "./grammar/statements.js";
import { recognizeOtherLanguage } from "./otherLanguages.js";
import { Parser } from "./Parser.js";
import type { File, Span, Statement } from "./tree.js";
import { flatten } from "./walk.js";

export type { ParseOptions };

export interface ParseResult {
  tree: File;
  diagnostics: Diagnostic[];
  /** In order of offset, those of included files too. */
  comments: Span[];
}

let parser: Parser | undefined;

/** Parses a file and what it includes, which is appended to `source`. Bad input gives diagnostics, never a throw. */
export function parse(source: SourceText, options: ParseOptions): ParseResult {
  const file = new FileState(source, options);
  const { end } = source.parts[0];
  const tree: File = { kind: "File", start: 0, end, statements: readStatements(file), erased: file.erased };
  if (!flatten(tree.statements).some((child) => child.kind === "Package")) {
    const other = recognizeOtherLanguage(source.path, source.text.slice(0, end), file.diagnostics.length > 0);
    if (other) {
      const diagnostics = [diagnose(other.message, source, other)];
      return { tree: { ...tree, statements: [], erased: [] }, diagnostics, comments: [] };
    }
  }
  if (source.parts.length > 1) file.comments.sort((a, b) => a.start - b.start);
  return { tree, diagnostics: file.diagnostics, comments: file.comments };
}

function readStatements(file: FileState): Statement[] {
  parser ??= new Parser(statement);
  parser.begin(file);
  try {
    return statementsToEnd(parser);
  } catch (error) {
    if (error instanceof Abandoned) return [];
    throw error;
  }
}
