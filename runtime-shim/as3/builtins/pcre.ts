/** Translates Flash's regular expressions, which are PCRE's, into JavaScript's. */
import { notProvided } from "../errors/notProvided.js";

export interface Translation {
  source: string;
  /** The pattern switches `i` or `m` part-way, so the source spells them out and must be compiled without both. */
  spellsOutFlags: boolean;
  /** The pattern starts with `(?i)`. */
  ignoresCase: boolean;
  /** The JavaScript number of each of the pattern's groups, since atomic groups take up numbers too. */
  groups: number[];
  hasHiddenGroups: boolean;
  /** The pattern's group number for each `(?P<name>...)`. */
  names: Map<string, number>;
}

/** A capturing bracket. Its JavaScript number is known only at the end. */
interface Capture {
  number?: number;
}

/** Text, a bracket that opens, or a reference to a bracket or to a group of the pattern by number or name. */
type Piece = string | { opens: Capture } | { refersTo: Capture | number | string };

const POSIX_CLASSES: Record<string, string> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  ascii: "\\0-\\x7f",
  blank: " \\t",
  cntrl: "\\0-\\x1f\\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-/:-@\\[-`{-~",
  space: " \\t-\\r",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9A-Fa-f",
};
const HORIZONTAL_SPACE = " \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000";
const VERTICAL_SPACE = "\\n-\\r\\x85\\u2028\\u2029";
const END_OF_TEXT = "(?=\\n?(?![^]))";
const ESCAPES: Record<string, string> = {
  A: "(?<![^])",
  Z: END_OF_TEXT,
  z: "(?![^])",
  b: "\\b",
  B: "\\B",
  R: `(?:\\r\\n|[${VERTICAL_SPACE}])`,
};
const CONTROLS: Record<string, string> = { a: "\x07", b: "\b", e: "\x1b", f: "\f", n: "\n", r: "\r", t: "\t" };
const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})([?+]?)/y;

/** Throws a SyntaxError for a pattern that PCRE refuses and whose fault JavaScript wouldn't see. */
export function translatePattern(pattern: string, flags: string): Translation {
  return new Translator(pattern, flags).translate();
}

class Translator {
  private readonly pattern: string;
  private flags: string;
  private at = 0;
  private readonly captures: Capture[] = [];
  private readonly names = new Map<string, number>();
  private readonly ignoresCase: boolean;
  private readonly spellsOutFlags: boolean;

  constructor(pattern: string, flags: string) {
    this.ignoresCase = pattern.startsWith("(?i)");
    this.pattern = this.ignoresCase ? pattern.slice(4) : pattern;
    this.flags = this.ignoresCase ? flags + "i" : flags;
    this.spellsOutFlags = /\(\?[-sx]*[im][-imsx]*[:)]/.test(this.pattern);
  }

  translate(): Translation {
    const pieces = this.sequence();
    if (this.at < this.pattern.length) throw new SyntaxError("Unmatched )");
    let count = 0;
    for (const piece of pieces) if (typeof piece !== "string" && "opens" in piece) piece.opens.number = ++count;
    return {
      source: pieces.map((piece) => this.print(piece)).join(""),
      spellsOutFlags: this.spellsOutFlags,
      ignoresCase: this.ignoresCase,
      groups: this.captures.map((capture) => capture.number),
      hasHiddenGroups: count > this.captures.length,
      names: this.names,
    };
  }

  private print(piece: Piece): string {
    if (typeof piece === "string") return piece;
    if ("opens" in piece) return "(";
    const target = typeof piece.refersTo === "string" ? this.names.get(piece.refersTo) : piece.refersTo;
    const capture = typeof target === "number" ? this.captures[target - 1] : target;
    if (!capture) throw new SyntaxError("Reference to a group that doesn't exist");
    return `(?:\\${capture.number})`;
  }

  private take(token: RegExp): RegExpExecArray {
    token.lastIndex = this.at;
    const match = token.exec(this.pattern);
    if (match) this.at = token.lastIndex;
    return match;
  }

  private skipComments(): void {
    this.take(this.flags.includes("x") ? /(?:[ \t-\r]|#.*|\(\?#[^)]*\))*/y : /(?:\(\?#[^)]*\))*/y);
  }

  /** Everything up to the bracket that closes the current group. */
  private sequence(): Piece[] {
    const pieces: Piece[] = [];
    for (this.skipComments(); this.at < this.pattern.length && this.pattern[this.at] !== ")"; this.skipComments()) {
      const atom = this.atom();
      this.skipComments();
      const [quantifier = "", manner] = this.take(QUANTIFIER) ?? [];
      pieces.push(...(manner === "+" ? atomic([...atom, quantifier.slice(0, -1)]) : [...atom, quantifier]));
    }
    return pieces;
  }

  private atom(): Piece[] {
    if (this.take(QUANTIFIER)) throw new SyntaxError("Nothing to repeat");
    const character = this.pattern[this.at++];
    const multiline = this.flags.includes("m");
    switch (character) {
      case "(":
        return this.group();
      case "[":
        return [this.characterClass()];
      case "\\":
        return [this.escape()];
      case "|":
        return ["|"];
      case ".":
        return [this.flags.includes("s") ? "[^]" : "."];
      case "^":
        // No line starts after a break that ends the text.
        return [multiline ? `(?:${this.spellsOutFlags ? "(?<!.)" : "^"}(?:(?=[^])|(?<![^])))` : "^"];
      case "$":
        return [multiline ? (this.spellsOutFlags ? "(?!.)" : "$") : END_OF_TEXT];
      default:
        return [this.literal(character)];
    }
  }

  private group(): Piece[] {
    const reference = this.take(/\?P=(\w+)\)/y);
    if (reference) return [{ refersTo: reference[1] }];
    const outerFlags = this.flags;
    const switches = this.take(/\?([imsx]*)(?:-([imsx]*))?([:)])/y);
    if (switches) {
      this.flags = [...(this.flags + switches[1])].filter((flag) => !switches[2]?.includes(flag)).join("");
      if (switches[3] === ")") return [];
    }
    const isAtomic = !switches && this.take(/\?>/y) !== null;
    const opening = switches || isAtomic ? "(?:" : this.opening();
    const pieces = [opening, ...this.sequence(), ")"];
    if (!this.take(/\)/y)) throw new SyntaxError("Missing )");
    this.flags = outerFlags;
    return isAtomic ? atomic(pieces) : pieces;
  }

  private opening(): Piece {
    const assertion = this.take(/\?<?[=!]/y);
    if (assertion) return `(${assertion[0]}`;
    if (this.take(/\?(?:\(|R\)|[-+]?\d+\)|&\w|P>|\|)/y)) {
      throw notProvided("A conditional, recursive or branch-reset group in a RegExp");
    }
    const capture: Capture = {};
    this.captures.push(capture);
    const named = this.take(/\?(?:P?<(\w+)>|'(\w+)')/y);
    if (named) this.names.set(named[1] ?? named[2], this.captures.length);
    return { opens: capture };
  }

  private escape(): Piece {
    const quoted = this.take(/Q([^]*?)(?:\\E|$)|E/y);
    if (quoted) return [...(quoted[1] ?? "")].map((character) => this.literal(character)).join("");
    const named = this.take(/k[<'{](\w+)[>'}]/y);
    if (named) return { refersTo: named[1] };
    const numbered = this.take(/[1-9]\d*/y);
    if (numbered) {
      const group = Number(numbered[0]);
      if (group < 10 || group <= this.captures.length) return { refersTo: group };
      this.at = numbered.index;
    }
    if (Object.hasOwn(ESCAPES, this.pattern[this.at])) return ESCAPES[this.pattern[this.at++]];
    if (this.take(/[GKX]/y)) throw notProvided(`\\${this.pattern[this.at - 1]} in a RegExp`);
    const set = this.escapedSet();
    return set ? `[${set}]` : this.literal(this.escapedCharacter());
  }

  /** After a backslash: the inside of a character class, if the escape names a set. */
  private escapedSet(): string {
    const letter = this.take(/[dDsSwWhHvV]/y)?.[0];
    if (letter === "h" || letter === "H") return letter === "h" ? HORIZONTAL_SPACE : complement(HORIZONTAL_SPACE);
    if (letter === "V") return complement(VERTICAL_SPACE);
    return letter && `\\${letter}`;
  }

  private escapedCharacter(): string {
    const hexadecimal = this.take(/x\{([\da-fA-F]{1,5})\}|x([\da-fA-F]{2})|u([\da-fA-F]{4})/y);
    if (hexadecimal) return String.fromCodePoint(parseInt(hexadecimal[1] ?? hexadecimal[2] ?? hexadecimal[3], 16));
    const octal = this.take(/[0-7]{1,3}/y);
    if (octal) return String.fromCharCode(parseInt(octal[0], 8));
    const control = this.take(/c([ -~])/y);
    if (control) return String.fromCharCode(control[1].toUpperCase().charCodeAt(0) ^ 64);
    const character = this.pattern[this.at++];
    if (character === undefined) throw new SyntaxError("\\ at the end of the pattern");
    return CONTROLS[character] ?? character;
  }

  private characterClass(): string {
    const negation = this.take(/\^?/y)[0];
    let members = "";
    while (!this.take(/\]/y)) members += this.classMember();
    if (this.spellsOutFlags && this.flags.includes("i")) members = withBothCases(members);
    return `[${negation}${members}]`;
  }

  private classMember(): string {
    const posix = this.take(/\[:(\^?)([a-z]+):\]/y);
    if (posix) {
      if (!Object.hasOwn(POSIX_CLASSES, posix[2])) throw new SyntaxError("Unknown POSIX class");
      return posix[1] ? complement(POSIX_CLASSES[posix[2]]) : POSIX_CLASSES[posix[2]];
    }
    const set = this.take(/\\(?=[dDsSwWhHvV])/y) && this.escapedSet();
    if (set) return set;
    const first = quote(this.classCharacter());
    return this.take(/-(?!\]|\\[dDsSwWhHvV])/y) ? `${first}-${quote(this.classCharacter())}` : first;
  }

  private classCharacter(): string {
    const character = this.pattern[this.at++];
    if (character === undefined) throw new SyntaxError("Missing ]");
    return character === "\\" ? this.escapedCharacter() : character;
  }

  private literal(character: string): string {
    if (character.length > 1) return `(?:${character})`;
    const cases = this.spellsOutFlags && this.flags.includes("i") ? casesOf(character) : character;
    return cases.length > 1 ? `[${cases}]` : quote(character);
  }
}

/** What a lookahead has matched, JavaScript never tries again. */
function atomic(pieces: Piece[]): Piece[] {
  const capture: Capture = {};
  return ["(?:(?=", { opens: capture }, ...pieces, "))", { refersTo: capture }, ")"];
}

function quote(character: string): string {
  return character.replace(/[\\^$.*+?()[\]{}|-]/, "\\$&");
}

function casesOf(character: string): string {
  const cases = new Set([character, character.toLowerCase(), character.toUpperCase()]);
  return [...cases].filter((variant) => variant.length === 1).join("");
}

/** The inside of a character class that holds the characters which pass the test. */
function charactersWhere(test: (character: string) => boolean): string {
  let members = "";
  for (let code = 0, start = -1; code <= 0x10000; code++) {
    const isMember = code <= 0xffff && test(String.fromCharCode(code));
    if (isMember && start < 0) start = code;
    if (isMember || start < 0) continue;
    members += `${quote(String.fromCharCode(start))}-${quote(String.fromCharCode(code - 1))}`;
    start = -1;
  }
  return members;
}

function complement(members: string): string {
  const outside = new RegExp(`[^${members}]`);
  return charactersWhere((character) => outside.test(character));
}

function withBothCases(members: string): string {
  const inside = new RegExp(`[${members}]`, "i");
  return charactersWhere((character) => inside.test(character));
}
