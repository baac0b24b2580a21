/** String's methods that take a pattern. */
import { stringOf } from "../conversions.js";
import { uint } from "../toplevel/uint.js";
import { endOf, execPattern, hasHiddenGroups, matchFrom, regExp, replaceMatches, searchable } from "./regExp.js";
import { regExpSource } from "./regExpState.js";
import { checkedText } from "./text.js";

/** Any "$" but for a group of one digit, which JavaScript fills in as Flash does. */
const UNLIKE_CODE = /\$(?![1-9](?!\d))/;

function patternOf(pattern: any): RegExp {
  return pattern instanceof RegExp ? pattern : regExp(stringOf(pattern), "");
}

/** `text.search(pattern)` */
export function searchText(text: string, pattern?: any): number {
  return matchFrom(patternOf(pattern), checkedText(text), 0)?.index ?? -1;
}

/** `text.match(pattern)`. A global pattern that finds nothing gives an empty Array, not null. */
export function matchText(text: string, pattern?: any): any[] {
  checkedText(text);
  const expression = patternOf(pattern);
  if (!expression.global) return execPattern(expression, text);
  const found: string[] = [];
  let start = 0;
  let match = matchFrom(expression, text, 0);
  for (; match && endOf(match) > start; match = matchFrom(expression, text, start)) {
    found.push(match[0]);
    start = endOf(match);
  }
  const lastIndex = match ? start : 0;
  expression.lastIndex = lastIndex === expression.lastIndex ? lastIndex + 1 : lastIndex;
  return found;
}

/** `text.replace(pattern, replacement)`. `$` codes count only with a RegExp. */
export function replaceText(text: string, pattern?: any, replacement?: any): string {
  checkedText(text);
  const isFunction = typeof replacement === "function";
  const template = isFunction ? null : stringOf(replacement);
  if (!(pattern instanceof RegExp)) {
    return text.replace(stringOf(pattern), (found, index) => template ?? stringOf(replacement(found, index, text)));
  }
  // After an empty match, JavaScript would stop in the middle of a surrogate pair.
  if (
    pattern.global &&
    !isFunction &&
    !UNLIKE_CODE.test(template) &&
    !hasHiddenGroups(pattern) &&
    !/[\ud800-\udbff]/.test(text)
  ) {
    return replaceMatches(pattern, text, template);
  }
  // Flash tries a function no further than the last character, but a template after it too.
  const lastStart = isFunction ? text.length - 1 : text.length;
  let result = "";
  let copied = 0;
  for (let start = 0; start <= lastStart;) {
    const match = matchFrom(pattern, text, start);
    if (!match) break;
    result += text.slice(copied, match.index);
    result += isFunction ? stringOf(replacement(...match.map(orEmpty), match.index, text)) : expand(template, match);
    copied = endOf(match);
    start = match[0] ? copied : afterCharacter(text, copied);
    if (!pattern.global) break;
  }
  return result + text.slice(copied);
}

function orEmpty(capture: string): string {
  return capture ?? "";
}

function afterCharacter(text: string, index: number): number {
  return index + (text.codePointAt(index) > 0xffff ? 2 : 1);
}

function expand(template: string, match: RegExpExecArray): string {
  if (!template.includes("$")) return template;
  return template.replace(/\$(?:([$&`'])|(\d)(\d?))/g, (code, sign: string, first: string, second: string) => {
    if (sign === "$") return "$";
    if (sign === "&") return match[0];
    if (sign) return sign === "`" ? match.input.slice(0, match.index) : match.input.slice(endOf(match));
    const group = Number(first + second) < match.length ? Number(first + second) : Number(first);
    if (group < 1 || group >= match.length) return code;
    // Flash steps over the second digit only for a group from 10 up, so "$01" leaves its 1 behind.
    return orEmpty(match[group]) + (group < 10 ? second : "");
  });
}

/** `text.split(delimiter, limit)` */
export function splitText(text: string, delimiter?: any, limit?: any): any[] {
  checkedText(text);
  const most = uint(limit ?? 0xffffffff);
  if (most === 0) return [];
  if (text === "") return [""];
  if (!(delimiter instanceof RegExp)) return text.split(stringOf(delimiter), most);
  if (regExpSource(delimiter) === "") return [...text].slice(0, most);

  const searcher = searchable(delimiter);
  const parts: string[] = [];
  let start = 0;
  // An empty match ends the search.
  for (let match = matchFrom(searcher, text, 0); match?.[0]; match = matchFrom(searcher, text, start)) {
    if (parts.push(text.slice(start, match.index)) >= most) break;
    parts.push(...match.slice(1, 1 + most - parts.length));
    start = endOf(match);
  }
  if (parts.length < most) parts.push(text.slice(start));
  return parts;
}
