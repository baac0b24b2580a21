import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apiPage } from "../../scripts/api-table/apiPage.js";
import { extractApiTable } from "../../scripts/api-table/extractApiTable.js";
import { analyze } from "../../src/semantics/analyze.js";
import { parsed } from "../semantics/analyzed.js";
import { folderWith, packageRoot } from "../support/built.js";

const RUNTIME = {
  "as3/toplevel/Vector.ts": "export class Vector<T> extends Array<T> { pop(): T {} concat(): Vector<T> {} }",
  "player/Core.ts": `import { Base } from "../flash/demo/Base.js";
    export class Core extends Base { constructor(size: int = 0) {} get shared(): string {} }`,
  "flash/demo/Base.ts": "export class Base {}",
  "flash/demo/IShape.ts": "export interface IShape { readonly area: number; name: string }",
  "flash/demo/helpers.ts": "export function other() {}",
  "flash/demo/measure.ts": "export function measure(a: ASObject, b?: any[], ...more: any[]): boolean {}",
  "flash/utils/flash_proxy.ts": `const URI = "urn:proxy"; export const flash_proxy = defineNamespace(URI);`,
  "flash/demo/Shape.ts": `import { Core } from "../../player/Core.js";
    import { Vector } from "../../as3/toplevel/Vector.js";
    import type { IShape as Outline } from "./IShape.js";
    /**
     * @missing spin, LIMIT
     * @partial corners: always four
     */
    export class Shape extends Core implements Outline {
      static readonly KIND = "shape";
      $state = 1;
      private secret = 2;
      corners(core: Core): Vector<Outline> {}
      get(): any {}
      /** @namespace flash_proxy */
      flash_proxy$hook(): void {}
      static { declareClass(this, "flash.demo::Shape", { dynamic: true, hidden: ["get"] }); }
    }`,
};

test("the table follows the runtime's conventions", () => {
  const { definitions } = extractApiTable(folderWith(RUNTIME));
  expect(definitions["flash.demo.Shape"]).toEqual({
    kind: "class",
    module: "flash/demo/Shape",
    base: "flash.demo.Base",
    interfaces: ["flash.demo.IShape"],
    dynamic: true,
    construct: { parameters: ["*"] },
    partial: { corners: "always four" },
    members: [
      { name: "KIND", kind: "const", type: "String", value: "shape", static: true },
      { name: "corners", kind: "function", type: "Vector.<flash.demo.IShape>", parameters: ["*"], required: 1 },
      { name: "hook", kind: "function", type: "void", namespace: "flash.utils.flash_proxy" },
      { name: "shared", kind: "get", type: "String" },
      { name: "spin", kind: "missing" },
      { name: "spin", kind: "missing", static: true },
      { name: "LIMIT", kind: "missing", static: true },
    ],
  });
  expect(definitions).toMatchObject({
    Vector: { module: "runtime", members: [{ type: "T" }, { type: "Vector.<T>" }] },
    "flash.demo.IShape": { kind: "interface", members: [{ kind: "get" }, { kind: "get" }, { kind: "set" }] },
    "flash.demo.measure": { kind: "function", parameters: ["Object", "Array"], required: 1, rest: true },
    "flash.utils.flash_proxy": { kind: "namespace", value: "urn:proxy" },
  });
  expect(definitions).not.toHaveProperty(["flash.demo.helpers"]);
});

test("a missing member compiles with a warning at each use, and may be overridden", () => {
  const text = `import flash.demo.Shape; new Shape().spin(1); Shape.LIMIT;
    class A extends Shape { override public function get spin():int { spin = 1; return 0; } }`;
  const sources = { find: () => undefined, load: (path: string) => parsed(path, text) };
  const { units } = analyze({ entries: ["Main"], strict: true, api: extractApiTable(folderWith(RUNTIME)), sources });
  expect(units[0].diagnostics.map((each) => each.text)).toEqual(
    ["spin", "LIMIT", "spin", "spin"].map((name) => `as3ts does not provide flash.demo.Shape.${name}.`),
  );
});

test("the page says what falls short", () => {
  expect(apiPage(extractApiTable(folderWith(RUNTIME)))).toContain(
    "| `Shape` | Lacks `spin`, `LIMIT`.<br>`corners`: always four. |",
  );
});

test("docs/flash-api.md is up to date (npm run docs:api)", () => {
  const page = readFileSync(join(packageRoot, "docs/flash-api.md"), "utf8");
  expect(page).toBe(apiPage(extractApiTable(join(packageRoot, "runtime-shim"))));
});
