import { identifierOf, nameOf, UNANALYZED } from "../nodes.js";
import type { Parser } from "../Parser.js";
import type { Expression, Name, Parenthesized, Selector } from "../tree.js";
import { expression, inParentheses } from "./expressions.js";
import { eatStar } from "./types.js";

export function parenthesized(parser: Parser): Parenthesized {
  const start = parser.token.startOffset;
  const inner = inParentheses(parser);
  return { kind: "Parenthesized", start, end: parser.end, type: UNANALYZED, expression: inner };
}

export function bracketed(parser: Parser): Expression {
  parser.advance();
  const inner = expression(parser);
  parser.expect("]");
  return inner;
}

/** An E4X or qualified name, from its first token: `@id`, `*`, `@[key]`, `ns::name`, `*::name`. */
export function selector(parser: Parser, object: Expression | undefined, descendants: boolean): Selector {
  const node = emptySelector(object?.start ?? parser.token.startOffset, object);
  node.descendants = descendants;
  node.attribute = parser.eat("@");
  const first = parser.token;
  if (first.kind === "(") {
    node.qualifier = parenthesized(parser);
    parser.expect("::");
  } else if ((first.kind === "*" || first.terminal.isWord) && parser.peek().kind === "::") {
    node.qualifier = first.kind === "*" ? "*" : identifierOf(first);
    parser.advance();
    parser.advance();
  } else if (first.kind === "[" && !node.attribute) {
    parser.fail("a name");
  }
  return finish(parser, node);
}

/** The `::name` after a qualifier that has been read. */
export function qualified(parser: Parser, object: Expression | undefined, qualifier: Expression): Selector {
  const node = emptySelector((object ?? qualifier).start, object);
  node.qualifier = qualifier;
  parser.advance();
  return finish(parser, node);
}

function finish(parser: Parser, node: Selector): Selector {
  if (parser.at("[")) node.key = bracketed(parser);
  else node.name = nameOrStar(parser);
  node.end = parser.end;
  return node;
}

function nameOrStar(parser: Parser): Name {
  const start = parser.token.startOffset;
  return eatStar(parser) ? { start, end: parser.end, text: "*" } : nameOf(parser.word());
}

function emptySelector(start: number, object: Expression | undefined): Selector {
  return {
    kind: "Selector",
    start,
    end: start,
    type: UNANALYZED,
    object,
    descendants: false,
    attribute: false,
    qualifier: undefined,
    name: undefined,
    key: undefined,
  };
}
