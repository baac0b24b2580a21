import { unterminated } from "../../diagnostics/messages/syntax.js";
import { nameOf, UNANALYZED } from "../nodes.js";
import type { Parser } from "../Parser.js";
import type { ArrayLiteral, Expression, Name, ObjectField, ObjectLiteral, RegExpLiteral } from "../tree.js";
import { atElementCondition, conditionalElement } from "./config.js";
import { assignment, inParentheses } from "./expressions.js";

export function arrayLiteral(parser: Parser): ArrayLiteral {
  const start = parser.expect("[").startOffset;
  const elements: (Expression | undefined)[] = [];
  while (!parser.at("]")) {
    if (parser.at(",")) {
      elements.push(undefined);
    } else {
      const element = atElementCondition(parser) ? conditionalElement(parser, assignment) : assignment(parser);
      if (!element) continue;
      elements.push(element);
    }
    if (!parser.eat(",") && !parser.at("]")) parser.fail('"," or "]"');
  }
  return { kind: "ArrayLiteral", start, end: parser.advance().end, type: UNANALYZED, elements };
}

export function objectLiteral(parser: Parser): ObjectLiteral {
  const start = parser.advance().startOffset;
  const fields: ObjectField[] = [];
  parser.openLiterals++;
  while (!parser.at("}")) {
    const isConditional = parser.at("identifier") && parser.peek().kind === "::";
    const field = isConditional ? conditionalElement(parser, objectField) : objectField(parser);
    if (!field) continue;
    fields.push(field);
    if (!parser.eat(",") && !parser.at("}")) parser.fail('"," or "}"');
  }
  parser.openLiterals--;
  return { kind: "ObjectLiteral", start, end: parser.advance().end, type: UNANALYZED, fields };
}

function objectField(parser: Parser): ObjectField {
  const { kind, terminal, startOffset: start } = parser.token;
  let key: Name;
  let computedKey: Expression | undefined;
  if (kind === "(") {
    computedKey = inParentheses(parser);
    key = { start, end: parser.end, text: "" };
  } else {
    if (!terminal.isWord && kind !== "string" && kind !== "number") parser.fail("the name of a property");
    key = nameOf(parser.advance());
    if (kind === "number") key.text = String(Number(key.text));
  }
  parser.expect(":");
  const value = assignment(parser);
  return { kind: "ObjectField", start, end: parser.end, key, computedKey, value };
}

/** How far past a slash to look for the end of a class, which keeps a long line of such literals linear. */
const MAX_PAST_SLASH = 1000;
const FLAGS = /[a-zA-Z]*/y;

export function regExpLiteral(parser: Parser): RegExpLiteral {
  const { text } = parser.lexer;
  const start = parser.token.startOffset;
  const close = closingSlash(text, start);
  if (close < 0) parser.failWith(unterminated("regular expression"), start, start + 1);
  FLAGS.lastIndex = close + 1;
  const flags = FLAGS.exec(text)![0];
  parser.resumeAt(close + 1 + flags.length);
  const pattern = text.slice(start + 1, close);
  return { kind: "RegExpLiteral", start, end: parser.end, type: UNANALYZED, pattern, flags };
}

/** A slash in a character class doesn't close the literal, unless the class itself is never closed. */
function closingSlash(text: string, start: number): number {
  let inClass = false;
  let firstSlash = -1;
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (character === "[" || character === "]") inClass = character === "[";
    else if (character === "/" && !inClass) return at;
    else if (character === "/" && firstSlash < 0) firstSlash = at;
    if (firstSlash >= 0 && at - firstSlash > MAX_PAST_SLASH) break;
  }
  return firstSlash;
}
