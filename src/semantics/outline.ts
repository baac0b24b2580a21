import type { SourceText } from "../util/SourceText.js";
import { byStart } from "../syntax/spans.js";
import type { File, Span, Statement } from "../syntax/tree.js";

/** A file's text without its comments and the bodies of its functions: all that another file can depend on. */
export function outlineOf({ source, tree }: { source: SourceText; tree: File }): string {
  const cuts = [...bodiesIn(tree.statements), ...tree.comments].sort(byStart);
  const { text } = source;
  const kept: string[] = source.parts.map(({ path }) => `${path}\n`);
  let at = 0;
  for (const { start, end } of cuts) {
    if (start < at) continue;
    // A comment with a line break in it can end a statement.
    kept.push(text.slice(at, start), text[start] === "{" ? "{}" : text.slice(start, end).includes("\n") ? "\n" : " ");
    at = end;
  }
  kept.push(text.slice(at));
  const outline = kept.join("");
  // Blank lines and indentation count only in a string that runs over several lines.
  return outline.includes("\\\n") ? outline : outline.replace(/(?<![ \t])[ \t]*\n\s*/g, "\n");
}

function bodiesIn(statements: readonly Statement[]): Span[] {
  return statements.flatMap((statement) => {
    if (statement.kind === "FunctionDeclaration") return statement.body ?? [];
    if (statement.kind === "Package" || statement.kind === "ClassDeclaration")
      return bodiesIn(statement.body.statements);
    return statement.kind === "Spliced" ? bodiesIn(statement.statements) : [];
  });
}
