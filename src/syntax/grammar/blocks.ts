import { unclosedBrace, unmatchedBrace } from "../../diagnostics/messages/syntax.js";
import { firstMisalignedBlock } from "../misalignedBlocks.js";
import { invalid, trimmed } from "../nodes.js";
import type { Parser, Place } from "../Parser.js";
import type { Token } from "../tokens.js";
import type { Block, Node, Statement } from "../tree.js";
import { recovering } from "./recovery.js";

/** The statements of a whole file. */
export function statementsToEnd(parser: Parser): Statement[] {
  const statements: Statement[] = [];
  while (!parser.at("end")) {
    if (parser.at("}")) {
      // After another error, a brace left over is most likely its echo.
      const { startOffset, end } = parser.advance();
      if (parser.file.diagnostics.length === 0) parser.file.report(unmatchedBrace(), startOffset, end);
    } else {
      statements.push(listedStatement(parser));
    }
  }
  return statements;
}

export function block(parser: Parser): Block {
  const open = parser.expect("{");
  const statements: Statement[] = [];
  while (!atBlockEnd(parser)) statements.push(listedStatement(parser));
  closeBrace(parser, open, statements);
  return { kind: "Block", start: open.startOffset, end: parser.end, statements: trimmed(statements) };
}

/** The block of a package, a class or a function. */
export function body(parser: Parser, place: Place): Block {
  if (!parser.at("{")) parser.fail('"{"');
  const outer = parser.place;
  parser.place = place;
  const node = block(parser);
  parser.place = outer;
  if (parser.file.looseMetadata.length > 0) parser.file.looseMetadata = [];
  return node;
}

export function atBlockEnd({ token }: Parser): boolean {
  return token.kind === "}" || token.kind === "end";
}

/** Only the innermost of the braces that the end of the file leaves open is reported. */
export function closeBrace(parser: Parser, open: Token, contents: Node[]): void {
  if (parser.eat("}") || parser.previous.kind === "end") return;
  if (parser.previous.kind !== "invalid") {
    const start = firstMisalignedBlock(parser.lexer.text, contents) ?? open.startOffset;
    parser.file.report(unclosedBrace(), start, start + 1);
  }
  parser.previous = parser.token;
}

/** A statement of a list, which is where parsing picks up again after an error. It consumes at least one token. */
export function listedStatement(parser: Parser): Statement {
  const start = parser.token.startOffset;
  const node = recovering(parser, anyStatement);
  return node ?? { kind: "ExpressionStatement", start, end: parser.end, expression: invalid(start, parser.end) };
}

export function anyStatement(parser: Parser): Statement {
  return parser.statement();
}
