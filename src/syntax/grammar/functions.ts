import { restNotLast } from "../../diagnostics/messages/syntax.js";
import { trimmed, UNANALYZED } from "../nodes.js";
import type { Parser } from "../Parser.js";
import type { Attributes, FunctionDeclaration, FunctionExpression, Variable } from "../tree.js";
import { body } from "./blocks.js";
import { assignment } from "./expressions.js";
import { optionalAnnotation } from "./types.js";

export function functionDeclaration(parser: Parser, attributes: Attributes): FunctionDeclaration {
  parser.advance();
  const { image } = parser.token;
  const accessor = (image === "get" || image === "set") && parser.peek().terminal.isWord ? image : undefined;
  if (accessor) parser.expect("identifier");
  const name = parser.name();
  const open = parser.token.startOffset;
  const parameters = parameterList(parser);
  const close = parser.end - 1;
  const returnType = optionalAnnotation(parser);
  const block = parser.at("{") ? body(parser, "function") : undefined;
  if (!block && !parser.eat(";") && !parser.atStatementEnd()) parser.fail('"{"');
  return {
    kind: "FunctionDeclaration",
    start: attributes.start,
    end: parser.end,
    metadata: attributes.metadata,
    modifiers: attributes.modifiers,
    namespace: attributes.namespace,
    modifiersStart: attributes.modifiersStart,
    keywordStart: attributes.keywordStart,
    accessor,
    name,
    parameters,
    open,
    close,
    returnType,
    body: block,
    definition: UNANALYZED,
  };
}

export function functionExpression(parser: Parser): FunctionExpression {
  const start = parser.advance().startOffset;
  const name = parser.token.terminal.isWord ? parser.name() : undefined;
  const open = parser.token.startOffset;
  const parameters = parameterList(parser);
  const close = parser.end - 1;
  const returnType = optionalAnnotation(parser);
  const block = body(parser, "function");
  return {
    kind: "FunctionExpression",
    start,
    end: parser.end,
    type: UNANALYZED,
    name,
    parameters,
    open,
    close,
    returnType,
    body: block,
    definition: UNANALYZED,
  };
}

function parameterList(parser: Parser): Variable[] {
  parser.expect("(");
  const parameters: Variable[] = [];
  if (parser.eat(")")) return parameters;
  do {
    const parameter = parser.at("...") ? restParameter(parser) : variable(parser, true);
    if (parameter.isRest && parser.at(",")) parser.file.report(restNotLast(), parameter.start, parameter.end);
    parameters.push(parameter);
  } while (parser.eat(","));
  parser.expect(")");
  return trimmed(parameters);
}

/** The name may be left out, and is then "". */
function restParameter(parser: Parser): Variable {
  const { startOffset: start, end } = parser.advance();
  const name = parser.at(")") ? { start: end, end, text: "" } : parser.name();
  const annotation = optionalAnnotation(parser);
  const initializer = undefined;
  return {
    kind: "Variable",
    start,
    end: parser.end,
    name,
    annotation,
    initializer,
    isRest: true,
    definition: UNANALYZED,
  };
}

/** `name:Type = value` */
export function variable(parser: Parser, allowsIn: boolean, allowsValue = true): Variable {
  const name = parser.name();
  const annotation = optionalAnnotation(parser);
  const initializer = allowsValue && parser.eat("=") ? assignment(parser, allowsIn) : undefined;
  const { start } = name;
  return {
    kind: "Variable",
    start,
    end: parser.end,
    name,
    annotation,
    initializer,
    isRest: false,
    definition: UNANALYZED,
  };
}
