import { isRecognitionException } from "chevrotain";
import type { Parser } from "../Parser.js";
import { isAccessKeyword, type Token, type TokenKind } from "../tokens.js";
import { block } from "./blocks.js";
import { switchCases } from "./statements.js";

// prettier-ignore
const STATEMENT_KEYWORDS = new Set<TokenKind>([
  "var", "const", "class", "interface", "import", "use", "package", "if", "for", "while", "do", "switch", "case",
  "return", "throw", "try", "break", "continue", "with",
]);

/** After these, a "{" starts an object literal. */
const BEFORE_VALUE = new Set<TokenKind>(["=", "(", "[", ",", ":", "?", "||", "&&", "return"]);

/** After a block, these carry on the statement that holds it. */
const CONTINUATIONS = new Set<TokenKind>(["else", "catch", "finally", ")", "]", ",", ";", ".", "("]);

/** Runs a production. If it fails, its error is reported, the rest of its statement is skipped, and nothing is returned. */
export function recovering<Node>(parser: Parser, read: (parser: Parser) => Node): Node | undefined {
  const { token: first, depth, openLiterals, openDoLoops } = parser;
  try {
    return read(parser);
  } catch (error) {
    if (!isRecognitionException(error as Error)) throw error;
    const unclosedLiterals = parser.openLiterals - openLiterals;
    parser.depth = depth;
    parser.openLiterals = openLiterals;
    parser.openDoLoops = openDoLoops;
    skipBrokenStatement(parser, first, unclosedLiterals);
    return undefined;
  }
}

/**
 * Skips the rest of the statement that began at `first`, quietly. Blocks on the way are parsed, so that a mistake in the
 * head of a function or a loop hides none in its body.
 */
function skipBrokenStatement(parser: Parser, first: Token, unclosedLiterals: number): void {
  if (parser.token === first) parser.advance();
  let literals = unclosedLiterals;
  for (;;) {
    const { token, previous } = parser;
    const { kind } = token;
    if (kind === "end" || (kind === "}" && literals === 0) || startsNextStatement(parser, literals)) return;
    if (kind === "{" && !BEFORE_VALUE.has(previous.kind)) {
      parser.descend();
      if (first.kind === "switch") switchCases(parser);
      else block(parser);
      parser.depth--;
      if (literals === 0 && !CONTINUATIONS.has(parser.token.kind)) return;
      continue;
    }
    parser.advance();
    if (kind === "{") literals++;
    else if (kind === "}") literals--;
    else if (
      kind === ";" &&
      !parser.at("else") &&
      (parser.token.startsLine || (first.kind !== "for" && literals === 0))
    )
      return;
  }
}

function startsNextStatement(parser: Parser, literals: number): boolean {
  const { token, previous } = parser;
  if (!token.startsLine) return false;
  if (STATEMENT_KEYWORDS.has(token.kind) || isAccessKeyword(token.kind)) return true;
  if (literals > 0) return false;
  if (token.kind === "function") return parser.peek().kind === "identifier";
  // Without semicolons, a line that ends with a value and one that starts with a name are two statements.
  const endsValue =
    previous.kind === ")" || previous.kind === "]" || previous.kind === "identifier" || previous.kind === "invalid";
  return endsValue && (token.kind === "identifier" || token.kind === "this" || token.kind === "super");
}
