import { diagnose, type Diagnostic } from "../diagnostics/Diagnostic.js";
import type { SourceText } from "../util/SourceText.js";
import { Abandoned, FileState, type ParseOptions } from "./FileState.js";
import { statementsToEnd } from "./grammar/blocks.js";
import { statement } from "./grammar/statements.js";
import { withInertComments } from "./inertComments.js";
import { recognizeOtherLanguage } from "./otherLanguages.js";
import { Parser } from "./Parser.js";
import { byStart } from "./spans.js";
import type { File, Statement } from "./tree.js";
import { flatten } from "./walk.js";

export type { ParseOptions };

export interface ParseResult {
  tree: File;
  diagnostics: Diagnostic[];
}

let parser: Parser | undefined;

/**
 * Parses a file and what it includes, which is appended to `source`. Bad input gives diagnostics, never a throw.
 * Unicode spaces between tokens become plain ones in `source.text`, since JavaScript refuses some of them.
 */
export function parse(source: SourceText, options: ParseOptions): ParseResult {
  const file = new FileState(source, options);
  const { end } = source.parts[0];
  const { diagnostics, erased } = file;
  const { comments, oddSpaces } = file.trivia;
  const statements = readStatements(file);
  if (!flatten(statements).some((child) => child.kind === "Package")) {
    const other = recognizeOtherLanguage(source.path, source.text.slice(0, end), diagnostics.length > 0);
    if (other) {
      const tree: File = { kind: "File", start: 0, end, statements: [], erased: [], comments: [] };
      return { tree, diagnostics: [diagnose(other.message, source, other)] };
    }
  }
  if (source.parts.length > 1) comments.sort(byStart);
  if (oddSpaces.length > 0) source.text = withPlainSpaces(source.text, new Set(oddSpaces));
  source.text = withInertComments(source.text, comments);
  return { tree: { kind: "File", start: 0, end, statements, erased, comments }, diagnostics };
}

function withPlainSpaces(text: string, offsets: ReadonlySet<number>): string {
  return text.replace(/[\u0080-\uffff]/g, (character, offset: number) => (offsets.has(offset) ? " " : character));
}

function readStatements(file: FileState): Statement[] {
  parser ??= new Parser(statementsToEnd, statement);
  try {
    return parser.read(file);
  } catch (error) {
    if (error instanceof Abandoned) return [];
    throw error;
  }
}
