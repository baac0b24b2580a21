import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as runtime from "../../runtime-shim/as3/index.js";

test("the runtime exports every helper that a signature names", () => {
  const source = readFileSync(new URL("../../runtime-shim/as3/builtins/signatures.ts", import.meta.url), "utf8");
  const helpers = [...source.matchAll(/@helper (\w+)/g)].map((match) => match[1]!);
  expect(helpers).toContain("sortArray");
  expect(helpers.filter((name) => !(name in runtime))).toEqual([]);
});
