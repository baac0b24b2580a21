import { chainTooLong } from "../../diagnostics/messages/syntax.js";
import { MAX_CHAIN } from "../limits.js";
import { identifierOf, nameOf, trimmed, UNANALYZED } from "../nodes.js";
import type { Parser } from "../Parser.js";
import { isAccessKeyword } from "../tokens.js";
import type { Expression } from "../tree.js";
import { configConstant } from "./config.js";
import { assignment } from "./expressions.js";
import { functionExpression } from "./functions.js";
import { arrayLiteral, objectLiteral, regExpLiteral } from "./literals.js";
import { atMetadata } from "./metadata.js";
import { bracketed, parenthesized, qualified, selector } from "./selectors.js";
import { typeArgument } from "./types.js";
import { xmlLiteral } from "./xml.js";

/** A primary expression with the selections and calls that follow it. The callee of `new` takes no calls. */
export function chain(parser: Parser, allowsCalls: boolean): Expression {
  const outerDeepest = parser.deepest;
  parser.deepest = parser.depth;
  let node = primary(parser);
  for (let next; (next = link(parser, node, allowsCalls)); node = next) {
    if (++parser.deepest > MAX_CHAIN) parser.file.abandon(chainTooLong(MAX_CHAIN), node.end, next.end);
  }
  if (outerDeepest > parser.deepest) parser.deepest = outerDeepest;
  return node;
}

function link(parser: Parser, object: Expression, allowsCalls: boolean): Expression | undefined {
  const { token } = parser;
  switch (token.kind) {
    case ".":
      parser.advance();
      return afterDot(parser, object);
    case "(": {
      if (!allowsCalls) return undefined;
      const args = argumentList(parser);
      const open = token.startOffset;
      return { kind: "Call", start: object.start, end: parser.end, type: UNANALYZED, callee: object, open, args };
    }
    case "[": {
      if (token.startsLine && parser.place !== "function" && atMetadata(parser)) return undefined;
      const index = bracketed(parser);
      return { kind: "Index", start: object.start, end: parser.end, type: UNANALYZED, object, index };
    }
    case "..":
      parser.advance();
      return selector(parser, object, true);
    case ".<": {
      const element = typeArgument(parser);
      return { kind: "TypeApplication", start: object.start, end: parser.end, type: UNANALYZED, base: object, element };
    }
    default:
      return undefined;
  }
}

function afterDot(parser: Parser, object: Expression): Expression {
  const { start } = object;
  if (parser.token.terminal.isWord) {
    const word = parser.advance();
    if (parser.token.kind === "::") return qualified(parser, object, identifierOf(word));
    return {
      kind: "Member",
      start,
      end: word.end,
      type: UNANALYZED,
      object,
      name: nameOf(word),
      definition: UNANALYZED,
    };
  }
  if (!parser.at("(")) return selector(parser, object, false);
  const inner = parenthesized(parser);
  if (parser.at("::")) return qualified(parser, object, inner);
  return { kind: "Filter", start, end: parser.end, type: UNANALYZED, object, test: inner.expression };
}

function argumentList(parser: Parser): Expression[] {
  parser.advance();
  if (parser.eat(")")) return [];
  const args = [assignment(parser)];
  while (parser.eat(",")) args.push(assignment(parser));
  parser.expect(")");
  return args.length === 1 ? args : trimmed(args);
}

function primary(parser: Parser): Expression {
  const { token } = parser;
  const { kind, startOffset: start, end } = token;
  switch (kind) {
    case "identifier":
      parser.advance();
      if (parser.token.kind !== "::") return identifierOf(token);
      if (parser.file.configNamespaces.has(token.image)) return configConstant(parser, token);
      return qualified(parser, undefined, identifierOf(token));
    case "number":
      return {
        kind: "NumberLiteral",
        start,
        end,
        type: UNANALYZED,
        constant: undefined,
        value: Number(parser.advance().image),
      };
    case "string":
      return {
        kind: "StringLiteral",
        start,
        end,
        type: UNANALYZED,
        constant: undefined,
        value: parser.advance().image,
      };
    case "(": {
      const inner = parenthesized(parser);
      return parser.at("::") ? qualified(parser, undefined, inner) : inner;
    }
    case "null":
    case "true":
    case "false":
      parser.advance();
      return {
        kind: "KeywordLiteral",
        start,
        end,
        type: UNANALYZED,
        constant: undefined,
        value: kind === "null" ? null : kind === "true",
      };
    case "this":
      parser.advance();
      return { kind: "This", start, end, type: UNANALYZED };
    case "super":
      parser.advance();
      return { kind: "Super", start, end, type: UNANALYZED };
    case "new":
      return newExpression(parser);
    case "[":
      return arrayLiteral(parser);
    case "{":
      return objectLiteral(parser);
    case "function":
      return functionExpression(parser);
    case "/":
    case "/=":
      return regExpLiteral(parser);
    case "<":
      return xmlLiteral(parser);
    case "@":
    case "*":
      return selector(parser, undefined, false);
    default:
      if (isAccessKeyword(kind) && parser.peek().kind === "::") return selector(parser, undefined, false);
      return parser.fail("an expression");
  }
}

function newExpression(parser: Parser): Expression {
  const start = parser.advance().startOffset;
  if (parser.at("<")) {
    const element = typeArgument(parser);
    const items = arrayLiteral(parser);
    return { kind: "VectorLiteral", start, end: parser.end, type: UNANALYZED, element, items };
  }
  parser.descend();
  const callee = chain(parser, false);
  parser.depth--;
  const open = parser.at("(") ? parser.token.startOffset : -1;
  const args = open < 0 ? [] : argumentList(parser);
  return { kind: "New", start, end: parser.end, type: UNANALYZED, callee, open, args };
}
