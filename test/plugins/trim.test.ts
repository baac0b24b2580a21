import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { applyEdits } from "../../src/plugins/trim/edits.js";
import { FEATURES } from "../../src/plugins/trim/features.js";
import { Modules } from "../../src/plugins/trim/Modules.js";
import { filesBelow } from "../../src/plugins/trim/texts.js";
import { folderWith, installInto, node, packageRoot } from "../support/built.js";
import { bundlers, vite } from "./bundlers.js";

/** Builds a class whose constructor takes a word from the command line, which no trimmer can know. */
async function built(members: string, body: string, files = {}, bundler = vite) {
  const root = folderWith({
    "package.json": '{ "type": "module" }',
    "main.js": 'import { Main } from "./Main.as"; new Main(process.argv[2]);',
    "Main.as": `package { import flash.display.*; import flash.geom.*; import flash.utils.*;
      public class Main { public function Main(word:String) { ${body} } ${members} } }`,
    ...files,
  });
  installInto(root);
  await bundler.build(root, "main.js");
  return {
    code: readFileSync(join(root, "dist/main.js"), "utf8"),
    run: (word = "") => node(["dist/main.js", word], root),
  };
}

const UNUSED = 'public function unused(a:int, b:int = 1):String { return "in unused"; }';

test("a method that nothing names goes, keeps its place and length, and throws if it is called", async () => {
  const { code, run } = await built(
    `${UNUSED} public function get spare():int { return 7; } public function onHit():String { return "hit"; }`,
    `var self:* = this; var other:* = self; var value:* = other[word]; trace(word in other, other["on" + "Hit"] != null);
    if (value is Function) { trace((value as Function).length); value(); } else trace(value);`,
    {},
  );
  expect(code).not.toContain("in unused");
  expect(run("spare").stdout).toBe("true true\n7\n");
  expect(run("unused")).toMatchObject({
    stdout: "true true\n2\n",
    stderr: expect.stringContaining("unused was left out"),
  });
});

test.each([
  ["a call by a computed name", "var other:* = new Other(); trace(other[word](1));", {}],
  [
    "a name in an embedded file",
    "var other:* = new Other(); var method:* = other[word]; trace(method(1));",
    { "names.txt": "unused" },
  ],
])("%s keeps a method", async (_, body, files) => {
  const { run } = await built(
    '[Embed(source="names.txt", mimeType="application/octet-stream")] private static const Names:Class;',
    body,
    {
      "Other.as": `package { public class Other { ${UNUSED} } }`,
      "names.txt": "nothing",
      ...files,
    },
  );
  expect(run("unused").stdout).toBe("in unused\n");
});

test("unnamed properties, dates, errors and saved types work as they do untrimmed", async () => {
  const { code, run } = await built(
    "",
    `var shape:* = new Shape(); shape[word] = 2; trace(shape[word], JSON.parse(JSON.stringify(new Rectangle(1, 2, 3, 4)))["bot" + word.charAt(9) + "tom"]);
    trace(new Date(2000, 1, 3).toString().substr(0, 19));
    try { new Sprite().removeChildAt(1); } catch (error:Error) { trace(error); }
    var bytes:ByteArray = new ByteArray(); bytes.writeObject([new <int>[4]]); bytes.position = 0; trace(bytes.readObject());`,
  );
  expect(run("rotationY").stdout).toBe(
    "2 6\nThu Feb 3 00:00:00 \nRangeError: Error #2006: The supplied index is out of bounds.\n4\n",
  );
  expect(code).not.toMatch(/\$blendMode|Unterminated CDATA/);
});

test.each(bundlers)(
  "$name refuses to trim when a script that the search can't see imports the runtime",
  async (bundler) => {
    const files = {
      "main.js": 'import "./Main.as"; import "./.hidden/extra.js";',
      ".hidden/extra.js": 'import { Sprite } from "as3ts/flash/display/Sprite"; new Sprite();',
    };
    await expect(built("", "", files, bundler)).rejects.toThrow(/extra\.js imports .*trimRuntime/);
  },
);

test("each feature's imports are in the runtime", () => {
  const folder = join(packageRoot, "runtime-shim");
  const modules = new Modules({ folder, extension: ".ts", helpers: "", moduleOf: () => undefined });
  for (const { imports, broughtBy } of FEATURES) {
    if (broughtBy) expect(existsSync(join(folder, broughtBy.replace(/(?<!\/)$/, ".ts"))), broughtBy).toBe(true);
    for (const [place, names] of Object.entries(imports)) {
      const paths = place.endsWith("/") ? filesBelow(join(folder, place)) : [modules.pathOf(place)];
      const imported = paths.flatMap((path) => [...modules.at(path)!.imports.values()].map(({ name }) => name));
      expect(imported, place).toEqual(expect.arrayContaining(names.split(" ")));
    }
  }
});

test("an edit leaves the rest of the code at its lines and columns", () => {
  const edits = [
    { start: 2, end: 11, text: ";" },
    { start: 4, end: 5, text: "inner" },
  ];
  expect(applyEdits("a gone\nmore b", edits)).toBe("a ;   \n     b");
});
