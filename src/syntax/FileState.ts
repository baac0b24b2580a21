import { diagnose, type Diagnostic, type Message } from "../diagnostics/Diagnostic.js";
import { tooManyErrors } from "../diagnostics/messages/syntax.js";
import type { Included, SourceText } from "../util/SourceText.js";
import type { Trivia } from "./Lexer.js";
import { MAX_ERRORS } from "./limits.js";
import type { ConfigConstant, Metadata, Span } from "./tree.js";

export interface ParseOptions {
  /** From a name such as "CONFIG::debug" to the text of an AS3 constant expression. */
  defines: ReadonlyMap<string, string>;
  readInclude(path: string, includingPath: string): Included | undefined;
  /** An undefined constant or a missing include is no error. */
  syntaxOnly?: boolean;
}

export type ConfigValue = ConfigConstant["value"];

/** Thrown, after its error is reported, when a limit is passed and the rest of the file can't be read. */
export class Abandoned extends Error {}

/** What the parse of one file, with its includes, has gathered so far. */
export class FileState {
  readonly source: SourceText;
  readonly options: ParseOptions;
  readonly diagnostics: Diagnostic[] = [];
  readonly trivia: Trivia = { comments: [], oddSpaces: [] };
  readonly erased: Span[] = [];
  readonly configNamespaces = new Set(["CONFIG"]);
  readonly configValues = new Map<string, ConfigValue>();
  /** The defines whose text is being read, which may not refer to themselves. */
  readonly openDefines = new Set<string>();
  readonly openFiles: string[];
  /** Metadata that stood apart from a declaration. It belongs to the next one. */
  looseMetadata: Metadata[] = [];
  /** Inside code that a condition turns off, where only the syntax has to be right. */
  isOff = false;
  private lastErrorStart = -1;

  constructor(source: SourceText, options: ParseOptions) {
    this.source = source;
    this.options = options;
    this.openFiles = [source.path];
    for (const name of options.defines.keys()) this.configNamespaces.add(name.split("::")[0]);
  }

  /** Whether what the code refers to, a constant or an included file, has to exist. */
  get resolves(): boolean {
    return !this.options.syntaxOnly && !this.isOff;
  }

  report(message: Message, start: number, end: number): void {
    // The text of a define has no place in the file: its use is reported instead.
    if (start === this.lastErrorStart || this.openDefines.size > 0) return;
    this.lastErrorStart = start;
    if (this.diagnostics.length >= MAX_ERRORS) this.abandon(tooManyErrors(MAX_ERRORS), start, end);
    this.diagnostics.push(diagnose(message, this.source, { start, end }));
  }

  abandon(message: Message, start: number, end: number): never {
    this.diagnostics.push(diagnose(message, this.source, { start, end }));
    throw new Abandoned();
  }
}
