/** Adds what a symbol brings to the text of its class, as Flash Professional does when it publishes. */
import { SourceText, type Origin } from "../../util/SourceText.js";
import type { ClassDeclaration, File, FunctionDeclaration, Package } from "../../syntax/tree.js";
import { flatten, superCallOf } from "../../syntax/walk.js";
import { importLines } from "./classText.js";

export interface Additions {
  readonly imports: Iterable<string>;
  /** Declarations, one a line. */
  readonly fields: readonly string[];
  /** Indented text. */
  readonly members: string;
  /** A statement for the constructor, or "". */
  readonly registration: string;
  /** Whether the statement has to come before even a `super()` that opens the constructor. */
  readonly registersFirst: boolean;
}

export interface ClassInFile {
  readonly block: Package;
  readonly node: ClassDeclaration;
}

export function classIn(tree: File): ClassInFile | undefined {
  for (const block of flatten(tree.statements)) {
    if (block.kind !== "Package") continue;
    const node = flatten(block.body.statements).find((statement) => statement.kind === "ClassDeclaration");
    if (node) return { block, node };
  }
  return undefined;
}

export function constructorIn({ body, name }: ClassDeclaration): FunctionDeclaration | undefined {
  const functions = flatten(body.statements).filter((member) => member.kind === "FunctionDeclaration");
  return functions.find((each) => each.name.text === name.text);
}

export function memberNamesOf({ body }: ClassDeclaration): string[] {
  return flatten(body.statements).flatMap((member) => {
    if (member.kind === "VariableDeclaration") return member.variables.map(({ name }) => name.text);
    return member.kind === "FunctionDeclaration" ? [member.name.text] : [];
  });
}

/** The text with the additions, and the way back from its places to those of `source`. */
export function withAdditions(
  source: SourceText,
  { block, node }: ClassInFile,
  additions: Additions,
): { text: string; origin: Origin } {
  const { fields, members, registration, registersFirst } = additions;
  const original = source.text.slice(0, source.parts[0].end);
  const margin = /^[ \t]*/.exec(source.locate(node.name.start).lineText)![0];
  const inner = margin + (margin || "\t");
  const indented = (lines: readonly string[], indent: string): string =>
    lines.map((line) => `\n${indent}${line}`).join("");
  const construct = constructorIn(node)?.body;

  const insertions: [offset: number, text: string][] = [
    [block.body.start + 1, indented(importLines(additions.imports), margin)],
    [node.body.start + 1, indented(fields, inner)],
  ];
  let last = members && `\n${members}\n${margin}`;
  if (registration && construct && construct.end <= original.length) {
    const [first] = construct.statements;
    const followsSuper = first && !registersFirst && superCallOf(first);
    const close = followsSuper && original[first.end - 1] !== ";" ? ";" : "";
    insertions.push([
      followsSuper ? first.end : construct.start + 1,
      close + indented([registration], inner + (margin || "\t")),
    ]);
  } else if (registration) {
    const lines = [`public function ${node.name.text}() {`, `${margin || "\t"}${registration}`, "}"];
    last = `${indented(lines, inner)}\n${last || margin}`;
  }
  insertions.push([node.body.end - 1, last]);

  let text = "";
  let copied = 0;
  const anchors: [number, number][] = [[0, 0]];
  for (const [offset, inserted] of insertions) {
    text += original.slice(copied, offset) + inserted;
    anchors.push([text.length, offset]);
    copied = offset;
  }
  return { text: text + original.slice(copied), origin: { source: new SourceText(source.path, original), anchors } };
}
