import fc from "fast-check";
import { expect, test } from "vitest";
import { diagnose } from "../../src/diagnostics/Diagnostic.js";
import { formatDiagnostic } from "../../src/diagnostics/print.js";
import { SourceText } from "../../src/util/SourceText.js";

function print(text: string, marked: string, hint?: string) {
  const start = text.indexOf(marked);
  const message = { code: "unknown-name", severity: "error", text: "No such name.", hint } as const;
  const diagnostic = diagnose(message, new SourceText("/game/src/A.as", text), { start, end: start + marked.length });
  return formatDiagnostic(diagnostic, { folder: "/game" });
}

test("a diagnostic has its place, code, line, marker and hint", () => {
  expect(print("\n\tx = speeed;", "speeed", "Did you mean speed?").split("\n")).toEqual([
    "src/A.as:2:6: error unknown-name: No such name.",
    "  2 |     x = speeed;",
    "    |         ^^^^^^",
    "  hint: Did you mean speed?",
  ]);
});

test("the marker allows for wide characters, and ends with its line", () => {
  expect(print('f("日本", a\n+ b)', "a\n+ b").split("\n")[2]).toBe(`    | ${" ".repeat(10)}^`);
});

test("a source's escape codes don't reach the terminal", () => {
  expect(print("/*\x1b[2J*/ oops", "oops")).not.toContain("\x1b");
});

test("the marker stands under its text, however long the line", () => {
  const filler = fc.string({ unit: fc.constantFrom("a", " ", "\t"), maxLength: 600, size: "max" });
  const property = fc.property(filler, filler, (before, after) => {
    const [, line, marker] = print(`${before}HERE${after}`, "HERE").split("\n");
    expect(marker.indexOf("^^^^")).toBe(line.indexOf("HERE"));
    expect(line.replaceAll(" ", "").length).toBeLessThan(180);
  });
  fc.assert(property, { seed: 3 });
});
