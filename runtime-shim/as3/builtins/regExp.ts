import { stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { translatePattern, type Translation } from "./pcre.js";
import { regExpFlags, regExpSource, regExpStates, regExpToString } from "./regExpState.js";

interface Compiled extends Pick<Translation, "groups" | "names"> {
  /** Global, so that a search can start anywhere. Its `lastIndex` is never the program's. */
  searcher: RegExp;
}

const MOST_CACHED = 500;
const compiledByText = new Map<string, Compiled>();
const compiledByObject = new WeakMap<RegExp, Compiled>();

/** `new RegExp(source, flags)`. A pattern with a fault in it matches nothing. */
export function regExp(source?: any, flags?: any): RegExp {
  if (source instanceof RegExp) {
    if (flags !== undefined) throwError(1100);
    return create(regExpSource(source), regExpFlags(source));
  }
  const text = source === undefined ? "" : stringOf(source);
  const letters = flags === undefined ? flagsAfterSlashes(text) : stringOf(flags);
  return create(text, [..."gimsx"].filter((flag) => letters.includes(flag)).join(""));
}

/** Given no flags, Flash takes for flags whatever follows the pattern's second unescaped slash. */
function flagsAfterSlashes(source: string): string {
  return source.includes("/")
    ? source
        .split(/(?<!\\)\//)
        .slice(2)
        .join("")
    : "";
}

function create(source: string, flags: string): RegExp {
  const compiled = compile(source, flags);
  const { searcher, names, groups } = compiled;
  const pattern = new RegExp(searcher, flags.includes("g") ? searcher.flags : searcher.flags.replace("g", ""));
  regExpStates.set(pattern, { source, flags });
  compiledByObject.set(pattern, compiled);

  // Compiled code uses these members of the object as they are.
  const define = (key: PropertyKey, value: unknown): void => void Object.defineProperty(pattern, key, { value });
  define(Symbol.toPrimitive, () => regExpToString(pattern));
  define(Symbol.for("as3ts.text"), regExpToString(pattern));
  if (pattern.ignoreCase !== flags.includes("i")) define("ignoreCase", flags.includes("i"));
  if (pattern.multiline !== flags.includes("m")) define("multiline", flags.includes("m"));
  if (names.size > 0 || groups) define("exec", (text: any = "") => execPattern(pattern, stringOf(text)));
  return pattern;
}

function compile(source: string, flags: string): Compiled {
  const key = `${flags}/${source}`;
  let compiled = compiledByText.get(key);
  if (compiled) return compiled;
  try {
    compiled = compileTranslation(translatePattern(source, flags), flags);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    compiled = { searcher: /(?!)/g, groups: null, names: new Map() };
  }
  if (compiledByText.size >= MOST_CACHED) compiledByText.clear();
  compiledByText.set(key, compiled);
  return compiled;
}

function compileTranslation(translation: Translation, flags: string): Compiled {
  const { source, spellsOutFlags, ignoresCase, hasHiddenGroups, groups, names } = translation;
  const ignoreCase = ignoresCase || flags.includes("i") ? "i" : "";
  const multiline = flags.includes("m") ? "m" : "";
  const searcher = new RegExp(source, spellsOutFlags ? "g" : `g${ignoreCase}${multiline}`);
  return { searcher, groups: hasHiddenGroups ? groups : null, names };
}

/** The pattern in a form that `matchFrom` can start anywhere. */
export function searchable(pattern: RegExp): RegExp {
  return pattern.global || compiledByObject.has(pattern) ? pattern : new RegExp(pattern, `${pattern.flags}g`);
}

/** The first match at or after `start`, which is 0 unless the pattern is global or `searchable`. Keeps `lastIndex`. */
export function matchFrom(pattern: RegExp, text: string, start: number): RegExpExecArray {
  if (start < 0) return null;
  const compiled = compiledByObject.get(pattern);
  const match = compiled ? execAt(compiled.searcher, text, start) : execLiteralAt(pattern, text, start);
  if (!match || !compiled) return match;
  if (compiled.groups) match.splice(1, match.length, ...compiled.groups.map((group) => match[group]));
  for (const [name, group] of compiled.names) Object.assign(match, { [name]: match[group] ?? "" });
  return match;
}

function execAt(pattern: RegExp, text: string, start: number): RegExpExecArray {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

function execLiteralAt(pattern: RegExp, text: string, start: number): RegExpExecArray {
  if (!pattern.global) return pattern.exec(text);
  const { lastIndex } = pattern;
  const match = execAt(pattern, text, start);
  pattern.lastIndex = lastIndex;
  return match;
}

/** Whether the translation added groups of its own, and so numbers the pattern's otherwise. */
export function hasHiddenGroups(pattern: RegExp): boolean {
  return Boolean(compiledByObject.get(pattern)?.groups);
}

/** Puts `replacement`, with JavaScript's `$` codes, in place of every match of a global pattern. Keeps `lastIndex`. */
export function replaceMatches(pattern: RegExp, text: string, replacement: string): string {
  const { lastIndex } = pattern;
  const result = text.replace(compiledByObject.get(pattern)?.searcher ?? pattern, replacement);
  pattern.lastIndex = lastIndex;
  return result;
}

export function endOf(match: RegExpExecArray): number {
  return match.index + match[0].length;
}

/** `pattern.exec(text)` */
export function execPattern(pattern: RegExp, text: string): RegExpExecArray {
  const match = matchFrom(pattern, text, pattern.global ? pattern.lastIndex : 0);
  if (pattern.global) pattern.lastIndex = match ? endOf(match) : 0;
  if (match) Object.defineProperty(match, "groups", { enumerable: false });
  return match;
}
