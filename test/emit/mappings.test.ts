import { encode } from "@jridgewell/sourcemap-codec";
import fc from "fast-check";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { relativeSpecifier } from "../../src/emit/module/Imports.js";
import { MappingsWriter } from "../../src/emit/text/MappingsWriter.js";

test("mappings are encoded as the reference codec does", () => {
  const offset = fc.nat(2 ** 26);
  const line = fc.array(fc.tuple(offset, fc.nat(3), offset, offset), { maxLength: 40, size: "max" });
  const agrees = (lines) => {
    const writer = new MappingsWriter();
    for (const [index, segments] of lines.entries()) {
      if (index > 0) writer.endLine();
      for (const segment of segments) writer.add(...segment);
    }
    expect(writer.text()).toBe(encode(lines));
  };
  fc.assert(fc.property(fc.array(line, { maxLength: 40, size: "max" }), agrees), { seed: 1, numRuns: 40 });
});

test("a relative specifier leads to its module", () => {
  const path = fc
    .array(fc.constantFrom("a", "ab", "b"), { minLength: 1, maxLength: 4 })
    .map((names) => names.join("/"));
  const leads = (from, to) =>
    expect(posix.join(posix.dirname(from), relativeSpecifier(from, to, ".js"))).toBe(`${to}.js`);
  fc.assert(
    fc.property(path, path, (from, to) => void leads(from, to)),
    { seed: 1 },
  );
});
