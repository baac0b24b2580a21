import type { Message } from "../diagnostics/Diagnostic.js";
import { unexpectedCharacter, unterminated } from "../diagnostics/messages/syntax.js";
import { decodeEscapes } from "./escapes.js";
import { PUNCTUATORS, TERMINALS, type Terminal, type Token } from "./tokens.js";
import type { Span } from "./tree.js";
import { nextHash, wordAt, wordOf, type Word } from "./words.js";

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const DOUBLE_QUOTE = 34;
const QUOTE = 39;
const STAR = 42;
const DOT = 46;
const SLASH = 47;
const ZERO = 48;
const NINE = 57;
const BACKSLASH = 92;

const ASCII_END = 128;

const IS_WORD_PART = new Uint8Array(ASCII_END).map((_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

/** By first character, longest first. */
const PUNCTUATORS_AT: Terminal[][] = Array.from({ length: ASCII_END }, () => []);
for (const kind of PUNCTUATORS.toSorted((a, b) => b.length - a.length)) {
  PUNCTUATORS_AT[kind.charCodeAt(0)].push(TERMINALS[kind]);
}

const { number: NUMBER, string: STRING, invalid: INVALID, end: END } = TERMINALS;

const NUMBER_TEXT = /0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const UNICODE_SPACE = /[\s\u0085\u180e\u200b-\u200f\u202a-\u202e\u2060]/;
const UNICODE_ESCAPE = /\\u[\da-fA-F]{4}/y;

/** Built on first use, since compiling Unicode classes is slow and few files need them. */
let wordStart: RegExp | undefined;
let wordPart: RegExp | undefined;

/** What lies between tokens. */
export interface Trivia {
  comments: Span[];
  /** The offsets of spaces outside ASCII, such as the no-break space. */
  oddSpaces: number[];
}

/**
 * Reads one token at any offset, on demand. What `/`, `<` and `>>` mean depends on their place, so the grammar has them
 * read again where they start a regular expression or XML, or end a type.
 */
export class Lexer {
  readonly text: string;
  private readonly trivia: Trivia;
  private commentsEnd = 0;
  private startsLine = false;

  /** Reads up to the end of `text`, and adds what it skips to `trivia`. */
  constructor(text: string, trivia: Trivia = { comments: [], oddSpaces: [] }) {
    this.text = text;
    this.trivia = trivia;
  }

  /** The first token at or after `offset`. */
  scan(offset: number): Token {
    const { text } = this;
    this.startsLine = false;
    for (let at = offset; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code <= SPACE) {
        if (code === LINE_FEED || code === RETURN) this.startsLine = true;
        else if (code !== SPACE && (code < TAB || code > RETURN)) return this.strayCharacter(at);
        at++;
      } else if (code >= ASCII_END || code === BACKSLASH) {
        if (!UNICODE_SPACE.test(text[at])) return this.unusualWord(at);
        if (code === 0x2028 || code === 0x2029) this.startsLine = true;
        else this.trivia.oddSpaces.push(at);
        at++;
      } else if (IS_WORD_PART[code] === 1) {
        return code >= ZERO && code <= NINE ? this.number(at) : this.word(at);
      } else if (code === QUOTE || code === DOUBLE_QUOTE) {
        return this.string(at, code);
      } else {
        const second = at + 1 < text.length ? text.charCodeAt(at + 1) : 0;
        if (code === DOT && second >= ZERO && second <= NINE) return this.number(at);
        if (code !== SLASH || (second !== SLASH && second !== STAR)) return this.punctuator(at, code, second);
        const end = this.skipComment(at, second === STAR);
        if (end < 0) return this.invalid(unterminated("comment"), at, text.length);
        at = end;
      }
    }
    return this.token(END, "", text.length, text.length);
  }

  private token(terminal: Terminal, image: string, start: number, end: number): Token {
    return {
      kind: terminal.kind,
      terminal,

      image,
      startOffset: start,
      end,
      startsLine: this.startsLine,
      problem: undefined,
      next: undefined,
    };
  }

  private invalid(problem: Message, start: number, end: number): Token {
    const token = this.token(INVALID, this.text.slice(start, end), start, end);
    token.problem = problem;
    return token;
  }

  private strayCharacter(at: number): Token {
    const character = String.fromCodePoint(this.text.codePointAt(at)!);
    return this.invalid(unexpectedCharacter(character), at, at + character.length);
  }

  /** Returns the comment's end, or -1 if it has none. */
  private skipComment(start: number, isBlock: boolean): number {
    const { text } = this;
    let end = text.indexOf(isBlock ? "*/" : "\n", start + 2);
    if (isBlock) {
      if (end < 0) return -1;
      end += 2;
      this.startsLine ||= text.slice(start, end).includes("\n");
    } else if (end < 0) {
      end = text.length;
    }
    if (start >= this.commentsEnd) {
      this.trivia.comments.push({ start, end });
      this.commentsEnd = end;
    }
    return end;
  }

  private punctuator(start: number, first: number, second: number): Token {
    const candidates = PUNCTUATORS_AT[first];
    for (let index = 0; index < candidates.length; index++) {
      const terminal = candidates[index];
      const { kind } = terminal;
      if (kind.length === 1 || (kind.charCodeAt(1) === second && this.text.startsWith(kind, start))) {
        return this.token(terminal, kind, start, start + kind.length);
      }
    }
    return this.strayCharacter(start);
  }

  private word(start: number): Token {
    const { text } = this;
    let end = start;
    let hash = 0;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code >= ASCII_END || code === BACKSLASH) return this.unusualWord(start);
      if (IS_WORD_PART[code] === 0) break;
      hash = nextHash(hash, code);
    }
    return this.wordToken(wordAt(text, start, end, hash), start, end);
  }

  private wordToken(word: Word, start: number, end: number): Token {
    return this.token(word.terminal, word.text, start, end);
  }

  /** A word that has, or touches, a character outside ASCII or a `\u` escape. */
  private unusualWord(start: number): Token {
    wordStart ??= new RegExp(String.raw`[\p{ID_Start}$_]`, "u");
    wordPart ??= new RegExp(String.raw`[\p{ID_Continue}$]`, "u");
    let image = "";
    let end = start;
    while (end < this.text.length) {
      UNICODE_ESCAPE.lastIndex = end;
      const escape = UNICODE_ESCAPE.exec(this.text)?.[0];
      const character = escape ? decodeEscapes(escape) : String.fromCodePoint(this.text.codePointAt(end)!);
      if (!(image === "" ? wordStart : wordPart).test(character) || UNICODE_SPACE.test(character)) break;
      image += character;
      end += (escape ?? character).length;
    }
    return image === "" ? this.strayCharacter(start) : this.wordToken(wordOf(image), start, end);
  }

  private number(start: number): Token {
    NUMBER_TEXT.lastIndex = start;
    NUMBER_TEXT.test(this.text);
    const end = NUMBER_TEXT.lastIndex;
    return this.token(NUMBER, this.text.slice(start, end), start, end);
  }

  private string(start: number, quote: number): Token {
    const { text } = this;
    let hasEscapes = false;
    let at = start + 1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quote) {
        const content = text.slice(start + 1, at);
        return this.token(STRING, hasEscapes ? decodeEscapes(content) : content, start, at + 1);
      }
      if (code === LINE_FEED) break;
      if (code === BACKSLASH) {
        hasEscapes = true;
        at += text.startsWith("\r\n", at + 1) ? 2 : 1;
      }
    }
    return this.invalid(unterminated("string"), start, Math.min(at, text.length));
  }
}
