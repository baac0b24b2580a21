import type { Diagnostic } from "./Diagnostic.js";

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

export function errorsIn(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "error");
}

/** Sorts by place, and drops the repeats that come from including one file in several others. */
export function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const { location, text } = diagnostic;
    distinct.set(`${location?.path}:${location?.line}:${location?.column}:${text}`, diagnostic);
  }
  return [...distinct.values()].sort(({ location: a }, { location: b }) => {
    if (!a || !b) return Number(!!a) - Number(!!b);
    return a.path === b.path ? a.line - b.line || a.column - b.column : a.path < b.path ? -1 : 1;
  });
}
