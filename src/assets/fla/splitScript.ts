/**
 * Flash makes a frame script's variables and functions members of the timeline's class, and the rest the body of a
 * method. The parts stay the author's text, so that comments, layout and line numbers survive.
 */
import { hasErrors } from "../../diagnostics/lists.js";
import type { Included, SourceText } from "../../util/SourceText.js";
import { parse, type ParseOptions } from "../../syntax/parse.js";
import type { Attributes, Node, Span, Statement, Variable, VariableDeclaration } from "../../syntax/tree.js";
import { forEachChild } from "../../syntax/walk.js";
import { excerpt, type Edit } from "./excerpt.js";

export interface ScriptParts {
  /** Imports, `use namespace` and variables. */
  readonly head: Included[];
  readonly functions: Included[];
  readonly body: Included[];
}

export const MEMBER_INDENT = "\t\t";
export const BODY_INDENT = "\t\t\t";

/** `declared` has the names of the class's members so far, and gets this script's. */
export function splitScript(source: SourceText, declared: Set<string>, options: ParseOptions): ScriptParts {
  const whole = { start: 0, end: source.text.length };
  const { tree, diagnostics } = parse(source, options);
  // A script with errors goes in whole, and they are reported when its class is parsed.
  if (hasErrors(diagnostics)) {
    return { head: [], functions: [], body: [excerpt(source, whole, [], "", [])] };
  }
  const splitter = new Splitter(source, declared, tree);
  splitter.split(tree.statements, whole);
  return splitter;
}

/** Visits in source order, without recursion: a chain of `else if` or `+` may be of any length. */
function visit(root: Node, enter: (node: Node, parent: Node | undefined) => boolean): void {
  const waiting: [Node, Node | undefined][] = [[root, undefined]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node] = next;
    if (!enter(...next)) continue;
    const children: Node[] = [];
    forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) waiting.push([child, node]);
  }
}

class Splitter implements ScriptParts {
  readonly head: Included[] = [];
  readonly functions: Included[] = [];
  readonly body: Included[] = [];
  private readonly source: SourceText;
  private readonly declared: Set<string>;
  private readonly literals: Span[] = [];

  constructor(source: SourceText, declared: Set<string>, tree: Node) {
    this.source = source;
    this.declared = declared;
    visit(tree, (node) => {
      if (node.kind === "XmlLiteral" || node.kind === "StringLiteral") this.literals.push(node);
      return true;
    });
  }

  split(statements: readonly Statement[], area: Span): void {
    let bodyStart = area.start;
    let previousEnd = area.start;
    let edits: Edit[] = [];
    for (const [index, statement] of statements.entries()) {
      const own = { start: previousEnd, end: this.endWithComment(statement, statements[index + 1]?.start ?? area.end) };
      previousEnd = own.end;
      if (!this.leavesBody(statement)) {
        edits.push(...this.hoistVariables(statement));
        continue;
      }
      this.add(this.body, { start: bodyStart, end: statement.kind === "Spliced" ? statement.start : own.start }, edits);
      edits = [];
      bodyStart = own.end;
      this.move(statement, own);
    }
    this.add(this.body, { start: bodyStart, end: area.end }, edits);
  }

  private endWithComment({ end }: Span, limit: number): number {
    return end + /^[ \t]*\/\/.*|^/.exec(this.source.text.slice(end, limit))![0].length;
  }

  private leavesBody(statement: Statement): boolean {
    if (statement.kind !== "VariableDeclaration") {
      return ["Spliced", "Import", "UseNamespace", "FunctionDeclaration", "NamespaceDeclaration"].includes(
        statement.kind,
      );
    }
    const isSetAlready = ({ initializer }: Variable): boolean =>
      !initializer || (statement.isConst && isLiteral(initializer));
    return statement.variables.every((each) => isSetAlready(each) && !this.declared.has(each.name.text));
  }

  private move(statement: Statement, own: Span): void {
    if (statement.kind === "Spliced") return this.split(statement.statements, statement.content);
    if (statement.kind === "VariableDeclaration")
      for (const { name } of statement.variables) this.declared.add(name.text);
    if (statement.kind === "FunctionDeclaration") this.declared.add(statement.name.text);
    const edits = "modifiers" in statement ? madePublic(statement) : [];
    if (statement.kind === "FunctionDeclaration") return this.add(this.functions, own, edits);
    if (this.source.text[statement.end - 1] !== ";") edits.push(insertion(statement.end, ";"));
    this.add(this.head, own, edits);
  }

  /** Declares each variable as a member, at whatever depth it stands, and leaves its initialiser as an assignment. */
  private hoistVariables(statement: Statement): Edit[] {
    const edits: Edit[] = [];
    visit(statement, (node, parent) => {
      if (node.kind === "VariableDeclaration") {
        for (const variable of node.variables) this.declare(variable);
        edits.push(...this.asAssignments(node, parent));
      }
      const isOtherFile = node.kind === "Spliced" && node.content.start > statement.end;
      return (
        !isOtherFile &&
        node.kind !== "FunctionDeclaration" &&
        node.kind !== "FunctionExpression" &&
        node.kind !== "ClassDeclaration"
      );
    });
    return edits;
  }

  private declare({ name, annotation }: Variable): void {
    if (this.declared.has(name.text)) return;
    this.declared.add(name.text);
    const { end } = annotation ?? name;
    this.add(this.head, { start: name.start, end }, [insertion(name.start, "public var "), insertion(end, ";")]);
  }

  private asAssignments(node: VariableDeclaration, parent: Node | undefined): Edit[] {
    const isTarget = parent?.kind === "ForIn" && parent.target === node;
    const isInHead = isTarget || (parent?.kind === "For" && parent.init === node);
    const kept = node.variables.filter((each) => isTarget || each.initializer);
    if (kept.length === 0) return [{ start: node.start, end: node.end, text: isInHead ? "" : ";" }];
    const edits: Edit[] = [];
    let at = node.start;
    for (const { start, end, name, annotation } of kept) {
      edits.push({ start: at, end: start, text: at === node.start ? "" : ", " });
      if (annotation) edits.push({ start: name.end, end: annotation.end, text: "" });
      at = end;
    }
    return [...edits, { start: at, end: node.variables.at(-1)!.end, text: "" }];
  }

  private add(list: Included[], area: Span, edits: readonly Edit[]): void {
    const text = this.textOf(area);
    if (text.trim() === "" || text.trim() === ";") return;
    const trimmed = { start: area.end - text.trimStart().length, end: area.start + text.trimEnd().length };
    list.push(excerpt(this.source, trimmed, edits, list === this.body ? BODY_INDENT : MEMBER_INDENT, this.literals));
  }

  private textOf({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }
}

function isLiteral(node: Node): boolean {
  return node.kind === "Unary"
    ? isLiteral(node.operand)
    : ["NumberLiteral", "StringLiteral", "KeywordLiteral"].includes(node.kind);
}

function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

function madePublic({ modifiers, namespace, modifiersStart }: Attributes): Edit[] {
  return modifiers.length > 0 || namespace ? [] : [insertion(modifiersStart, "public ")];
}
