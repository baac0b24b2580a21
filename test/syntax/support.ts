import { SourceText } from "../../src/util/SourceText.js";
import { parse } from "../../src/syntax/parse.js";
import { flatten, forEachChild } from "../../src/syntax/walk.js";

export function parseText(text, { defines = {}, files = {}, syntaxOnly = false, path = "Main.as" } = {}) {
  const source = new SourceText(path, text);
  const result = parse(source, {
    defines: new Map(Object.entries(defines)),
    readInclude: (name) => (Object.hasOwn(files, name) ? { path: name, text: files[name] } : undefined),
    syntaxOnly,
  });
  return { ...result, source, textOf: (span) => source.text.slice(span.start, span.end) };
}

/** The statements of a text that has to be valid. */
export function statementsOf(text, options?) {
  const { tree, diagnostics } = parseText(text, options);
  if (diagnostics.length > 0) throw new Error(`${diagnostics[0].text} in ${text}`);
  return flatten(tree.statements) as any[];
}

export function kindsOf(text, options?) {
  return statementsOf(text, options).map((statement) => statement.kind);
}

export function expressionOf(text, options?) {
  return statementsOf(`(${text})`, options)[0].expression.expression;
}

export function errorsOf(text, options?) {
  return parseText(text, options).diagnostics.map(
    ({ code, location }) => `${location.line}:${location.column} ${code}`,
  );
}

/** An expression with each operation in brackets, as `Kind[children]` where it has no operator. */
export function outline(text) {
  const show = (node) => {
    const children = [];
    forEachChild(node, (child) => children.push(show(child)));
    if (children.length === 0) return text.slice(node.start - 1, node.end - 1);
    if (node.kind === "Binary") return `[${children.join(` ${node.operator} `)}]`;
    return `${node.kind}[${children.join(", ")}]`;
  };
  return show(expressionOf(text));
}

/** Throws unless each node lies inside its parent, after its elder sibling. */
export function checkSpans(tree) {
  const pending = [tree];
  while (pending.length > 0) {
    const parent = pending.pop();
    const range = parent.content ?? parent;
    let offset = range.start;
    forEachChild(parent, (child) => {
      if (child.start < offset || child.end < child.start || child.end > range.end) {
        throw new Error(`${child.kind} at ${child.start}-${child.end} is out of place in ${parent.kind}`);
      }
      offset = child.end;
      pending.push(child);
    });
  }
}
