import { createToken, EOF, type IToken, type TokenType } from "chevrotain";
import type { Message } from "../diagnostics/Diagnostic.js";

/** Of a token's text in a message. */
const LONGEST_SHOWN = 40;

/** Words such as `final`, `internal`, `get`, `each` and `namespace` are identifiers, which the grammar tells by place. */
// prettier-ignore
const RESERVED_WORDS = [
  "as", "break", "case", "catch", "class", "const", "continue", "default", "delete", "do", "else", "extends", "false",
  "finally", "for", "function", "if", "implements", "import", "in", "instanceof", "interface", "is", "new",
  "null", "package", "private", "protected", "public", "return", "super", "switch", "this", "throw", "true", "try",
  "typeof", "use", "var", "void", "while", "with",
] as const;

// prettier-ignore
export const PUNCTUATORS = [
  "{", "}", "(", ")", "[", "]", ";", ",", "?", "@", "~", ".", "..", "...", ".<", ":", "::", "++", "--", "!", "=",
  "||", "&&", "|", "^", "&", "==", "!=", "===", "!==", "<", ">", "<=", ">=", "<<", ">>", ">>>", "+", "-", "*", "/", "%",
  "||=", "&&=", "|=", "^=", "&=", "<<=", ">>=", ">>>=", "+=", "-=", "*=", "/=", "%=",
] as const;

const OTHER_KINDS = ["identifier", "number", "string", "invalid", "end"] as const;

export type TokenKind = (typeof RESERVED_WORDS | typeof PUNCTUATORS | typeof OTHER_KINDS)[number];

/** Binary operators, loosest first. */
const BINARY_LEVELS: TokenKind[][] = [
  ["||"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!=", "===", "!=="],
  ["<", ">", "<=", ">=", "is", "as", "in", "instanceof"],
  ["<<", ">>", ">>>"],
  ["+", "-"],
  ["*", "/", "%"],
];

/** What all tokens of a kind share. */
export interface Terminal {
  readonly kind: TokenKind;
  readonly type: TokenType;
  /** As a binary operator, from 1; 0 for any other token. */
  readonly precedence: number;
  /** An identifier or a reserved word. */
  readonly isWord: boolean;
  readonly isAssignment: boolean;
}

export interface Token {
  readonly kind: TokenKind;
  readonly terminal: Terminal;
  /** The text, with escapes decoded; a string's is without its quotes. */
  readonly image: string;
  readonly startOffset: number;
  readonly end: number;
  readonly startsLine: boolean;
  /** What is wrong with an "invalid" token. */
  problem: Message | undefined;
  /** Set once the parser has looked past this token. */
  next: Token | undefined;
}

export const TERMINALS = {} as Record<TokenKind, Terminal>;
export const KEYWORDS = new Map<string, Terminal>();

function define(kind: TokenKind, isWord: boolean): Terminal {
  const type = kind === "end" ? EOF : createToken({ name: kind });
  const precedence = BINARY_LEVELS.findIndex((level) => level.includes(kind)) + 1;
  const isAssignment = precedence === 0 && kind.endsWith("=");
  return (TERMINALS[kind] = { kind, type, precedence, isWord, isAssignment });
}

for (const word of RESERVED_WORDS) KEYWORDS.set(word, define(word, true));
for (const punctuator of PUNCTUATORS) define(punctuator, false);
for (const kind of OTHER_KINDS) define(kind, kind === "identifier");

/** Chevrotain sees only the few tokens that end a file or go wrong, so the rest don't carry what it needs. */
export function forChevrotain({ terminal: { type }, image, startOffset }: Token): IToken {
  return { tokenType: type, tokenTypeIdx: type.tokenTypeIdx!, image, startOffset };
}

/** How a message names the token. */
export function describeToken(token: Token): string {
  if (token.kind === "end") return "the end of the file";
  if (token.kind === "string") return "a string";
  return `"${token.image.length > LONGEST_SHOWN ? token.image.slice(0, LONGEST_SHOWN) + "…" : token.image}"`;
}

export function isContextual(token: Token, word: string): boolean {
  return token.kind === "identifier" && token.image === word;
}

export function isAccessKeyword(kind: TokenKind): boolean {
  return kind === "public" || kind === "private" || kind === "protected";
}
