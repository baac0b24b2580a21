import {
  defaultParserErrorProvider,
  EmbeddedActionsParser,
  NoViableAltException,
  type IToken,
  type ParserMethod,
} from "chevrotain";
import type { Message } from "../diagnostics/Diagnostic.js";
import { expected, nestedTooDeeply, reservedWord } from "../diagnostics/messages/syntax.js";
import type { FileState } from "./FileState.js";
import { Lexer } from "./Lexer.js";
import { MAX_NESTING } from "./limits.js";
import { nameOf } from "./nodes.js";
import { describeToken, forChevrotain, TERMINALS, type Token, type TokenKind } from "./tokens.js";
import type { Name, Statement } from "./tree.js";

/** What directly holds the statements that are being read. */
export type Place = "file" | "package" | "class" | "function";

/**
 * The chevrotain parser that the productions in `grammar/` drive. It pulls tokens from the lexer one at a time, and the
 * productions choose their way by the token's kind, so there are no lookahead tables to compute at start-up.
 */
export class Parser extends EmbeddedActionsParser {
  file!: FileState;
  lexer = new Lexer("");
  token = this.lexer.scan(0);
  previous = this.token;
  /** Where the text that has been consumed ends. */
  end = 0;
  place: Place = "file";
  depth = 0;
  /** The greatest depth of the tree under the chain that is being read. */
  deepest = 0;
  /** The braces of object literals that are open, which recovery has to get out of. */
  openLiterals = 0;
  /** The `do` loops that are open: a statement needs no semicolon before their `while`. */
  openDoLoops = 0;
  private readonly fileRule: ParserMethod<[], Statement[]>;
  private readonly statementRule: ParserMethod<[], Statement>;

  constructor(file: (parser: Parser) => Statement[], statement: (parser: Parser) => Statement) {
    super(
      Object.values(TERMINALS).map((terminal) => terminal.type),
      {
        skipValidations: true,
        errorMessageProvider: {
          ...defaultParserErrorProvider,
          buildMismatchTokenMessage: (mismatch) => this.reportExpected(`"${mismatch.expected.name}"`),
        },
      },
    );
    this.fileRule = this.RULE("File", () => file(this));
    this.statementRule = this.RULE("Statement", () => statement(this));
  }

  read(file: FileState): Statement[] {
    this.reset();
    this.file = file;
    this.place = "file";
    this.depth = this.deepest = this.openLiterals = this.openDoLoops = 0;
    this.lexer = new Lexer(file.source.text.slice(0, file.source.parts[0].end), file.trivia);
    this.resumeAt(0);
    return this.fileRule();
  }

  // These three are chevrotain's adapter for a token source other than an array.

  protected override LA(distance: number): IToken {
    let token = distance === 0 ? this.previous : this.token;
    for (let step = 1; step < distance; step++) token = this.after(token);
    return forChevrotain(token);
  }

  protected override LA_FAST(distance: number): IToken {
    return this.LA(distance);
  }

  /** Chevrotain calls it for each token that it consumes. */
  consumeToken(): void {
    this.advance();
  }

  /** Consumes the current token, whatever it is. */
  advance(): Token {
    const { token } = this;
    this.previous = token;
    this.end = token.end;
    this.token = token.next ?? this.lexer.scan(token.end);
    return token;
  }

  after(token: Token): Token {
    return (token.next ??= this.lexer.scan(token.end));
  }

  peek(): Token {
    return this.after(this.token);
  }

  /** Takes the text up to `offset` as consumed, where the grammar has read it by other rules than the lexer's. */
  resumeAt(offset: number): void {
    this.end = offset;
    this.token = this.lexer.scan(offset);
  }

  /** Reads another text, then comes back to the current token. */
  within<Result>(lexer: Lexer, offset: number, read: () => Result): Result {
    const { lexer: outer, token, previous, end } = this;
    this.lexer = lexer;
    this.resumeAt(offset);
    try {
      return read();
    } finally {
      this.lexer = outer;
      this.token = token;
      this.previous = previous;
      this.end = end;
    }
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  eat(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: TokenKind): Token {
    // Chevrotain reports the mismatch, and throws.
    if (this.token.kind !== kind) this.CONSUME(TERMINALS[kind].type);
    return this.advance();
  }

  /** A name that is being declared. */
  name(): Name {
    const { token } = this;
    if (token.kind === "identifier") return nameOf(this.advance());
    if (!token.terminal.isWord || token.startsLine) this.fail("a name");
    this.file.report(reservedWord(token.image), token.startOffset, token.end);
    return nameOf(this.advance());
  }

  /** A name in a place where reserved words are names too, such as after a dot. */
  word(): Token {
    return this.token.terminal.isWord ? this.advance() : this.fail("a name");
  }

  /** Whether a statement may end before the current token. */
  atStatementEnd(): boolean {
    const { kind, startsLine } = this.token;
    if (kind === ";" || startsLine || kind === "}" || kind === "end" || kind === "else") return true;
    return kind === "while" && this.openDoLoops > 0;
  }

  semicolon(): void {
    if (!this.eat(";") && !this.atStatementEnd()) this.fail('";" or a new line');
  }

  statement(): Statement {
    this.descend();
    const statement = this.SUBRULE(this.statementRule);
    this.depth--;
    return statement;
  }

  /** Enters a level of nesting. The caller leaves it with `depth--`; after an error, recovery does. */
  descend(): void {
    if (++this.depth > this.deepest) this.deepest = this.depth;
    if (this.depth > MAX_NESTING) {
      this.file.abandon(nestedTooDeeply(MAX_NESTING), this.token.startOffset, this.token.end);
    }
  }

  /** Reports that the current token is not what is `wanted`, and gives up the statement. */
  fail(wanted: string): never {
    throw new NoViableAltException(this.reportExpected(wanted), this.LA(1), this.LA(0));
  }

  failWith(message: Message, start: number, end: number): never {
    this.file.report(message, start, end);
    throw new NoViableAltException(message.text, this.LA(1), this.LA(0));
  }

  private reportExpected(wanted: string): string {
    const { token } = this;
    const message = token.problem ?? expected(wanted, describeToken(token));
    this.file.report(message, token.startOffset, token.end);
    return message.text;
  }
}
