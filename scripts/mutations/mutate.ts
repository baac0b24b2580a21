/** Seeded damage to a file. Most kinds keep the syntax whole, so that the later phases get their share. */

export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** A whole number from 0 to `limit - 1`. */
  below(limit: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) % Math.max(1, limit);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }
}

/** `donor` is another file of the same kind, from which text may be taken. */
type Mutation = (text: string, random: Random, donor: string) => string;

const words = (list: string): string[] => list.split(" ");
const TYPES = words(
  "int uint Number String Boolean Object * void Array Function Class XML XMLList Vector.<int> Vector.<*>",
);
const OPERATORS = words("+ - * / % << >>> & | && || == === != < is as in instanceof = += ||= >>>= ,");
const MODIFIERS = words("public private protected internal static override final dynamic native const var");
const NAMES = words(
  "this super arguments prototype constructor length name toString __proto__ undefined NaN await let Object",
);
const VALUES = [
  ...words("null true -0 1e400 4294967296 '' [] {} /a/g <a/> new<int>[1] void(0) CONFIG::debug this int Math.max"),
  "function():*{ return this; }",
];
const ODD_TEXT = [
  "\0",
  "\r",
  "\u00a0",
  "\u2028",
  "\ud800",
  "\ufeff",
  "\\",
  "/*",
  "*/",
  "${",
  "&#0;",
  "<![CDATA[",
  "../",
  "é",
];
const WORD = /[A-Za-z_]\w*/g;
const TOKEN = /\w+|"[^"\n]*"|[^\w\s]/g;
const STATEMENT = /(?<=[;{}]\s*)[^\s;{}][^;{}]*;/g;
const VALUE = /\b\d[\d.]*|"[^"\n]*"|\b(null|true|false)\b/g;

function replacing(
  pattern: RegExp,
  replacement: (old: string, random: Random, text: string, donor: string) => string,
): Mutation {
  return (text, random, donor) => {
    const match = random.pick([...text.matchAll(pattern)]);
    if (!match) return text;
    return (
      text.slice(0, match.index) +
      replacement(match[0], random, text, donor) +
      text.slice(match.index + match[0].length)
    );
  };
}

function sample(pattern: RegExp, text: string, random: Random): string {
  return random.pick(text.match(pattern) ?? [""]);
}

const WRAPPERS = [
  "try { @ } catch (e:*) {} finally {}",
  "with (this) { @ }",
  "if (CONFIG::debug) @ else @",
  "CONFIG::debug { @ }",
  "for each (var each:* in []) @",
  "again: do @ while (false);",
  "switch (0) { case 0: @ }",
  "(function():void { @ })();",
  "function inner():* { @ }",
];

const OF_ANY_TEXT: Mutation[] = [
  replacing(TOKEN, () => ""),
  replacing(TOKEN, (_, random, _text, donor) => sample(TOKEN, donor, random)),
  replacing(TOKEN, (old, random) => old + random.pick(ODD_TEXT)),
  replacing(WORD, (_, random, text) => sample(WORD, text, random)),
  replacing(VALUE, (_, random) => random.pick(VALUES)),
  replacing(VALUE, (_, random, text) => sample(VALUE, text, random)),
  replacing(/.+\n/g, (old, random) => old.repeat(random.below(3))),
  (text, random) =>
    text.slice(0, random.below(text.length)) + (random.below(2) ? text.slice(random.below(text.length)) : ""),
];

const OF_ACTIONSCRIPT: Mutation[] = [
  replacing(/(?<=\w:|\):)[\w*]+/g, (_, random) => random.pick(TYPES)),
  replacing(/(?<= )([-+*/%<>=!&|]+|is|as|in)(?= )/g, (_, random) => random.pick(OPERATORS)),
  replacing(
    new RegExp(`\\b(${MODIFIERS.join("|")})\\b`, "g"),
    (old, random) => `${random.pick(MODIFIERS)} ${random.pick([old, ""])}`,
  ),
  replacing(VALUE, (_, random, text) => sample(WORD, text, random)),
  replacing(VALUE, (old, random) => `${random.pick(VALUES)} ${random.pick(OPERATORS)} ${old}`),
  replacing(/\w\.\w+/g, (old, random) => `${old[0]}.${random.pick(NAMES)}`),
  replacing(STATEMENT, () => ""),
  replacing(STATEMENT, (old, random, text) => `${sample(STATEMENT, text, random)} ${old}`),
  replacing(STATEMENT, (_, random, _text, donor) => sample(STATEMENT, donor, random)),
  replacing(STATEMENT, (old, random) => random.pick(WRAPPERS).replaceAll("@", () => old)),
  replacing(TOKEN, (old, random) => old + random.pick([" /* note */ ", " // note\n", "\n"])),
  (text, random) => text.replace(new RegExp(`\\b${sample(WORD, text, random)}\\b`, "g"), random.pick(NAMES)),
];

export function mutate(text: string, donor: string, isSource: boolean, random: Random): Uint8Array {
  for (let count = random.pick([1, 1, 1, 2, 4]); count > 0; count--) {
    text = random.pick(isSource && random.below(4) > 0 ? OF_ACTIONSCRIPT : OF_ANY_TEXT)(text, random, donor);
  }
  const bytes = random.below(40) === 0 ? Buffer.from(text, "utf16le") : Buffer.from(text);
  if (random.below(20) === 0) bytes[random.below(bytes.length)] = random.below(256);
  return bytes;
}
