import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { as3ts, cli, folderWith, writeTree } from "../support/built.js";
import { main, migrated, snapshot } from "./support.js";

const helper = (name) => `package { public class ${name} {} }`;

test("it never writes among the sources, by any way there", () => {
  const root = folderWith({ "old/src/Main.as": main(""), "lib/A.as": helper("A") });
  symlinkSync(join(root, "old/src"), join(root, "link"), "junction");
  const before = snapshot(root);
  for (const out of ["old", "old/src/new", "lib/new", "link/new", "."]) {
    const { status, stderr } = as3ts(["migrate", "old", "-I", "lib", "-o", out, "--force"], root);
    expect([status, stderr], out).toEqual([2, expect.stringContaining("output-among-sources")]);
  }
  expect(snapshot(root)).toEqual(before);
});

test("a program with an error writes nothing", () => {
  const { status, root } = migrated({ "Main.as": main("absent();") });
  expect([status, readdirSync(root)]).toEqual([1, ["old"]]);
});

test("--force replaces and deletes only what it wrote, and keeps what was edited or added", () => {
  const files = { "Main.as": main("new A(); new B();"), "A.as": helper("A"), "B.as": helper("B") };
  const { root, out, read } = migrated(files);
  const again = (...flags) => as3ts(["migrate", "old", "-o", "new", ...flags], root);
  expect(again()).toMatchObject({ status: 2, stderr: expect.stringContaining("folder-not-empty") });

  writeTree(root, { "old/Main.as": main("trace(2);"), "new/notes.txt": "mine", "elsewhere/settings.ts": "mine" });
  for (const path of ["src/Main.ts", "src/B.ts"]) appendFileSync(join(out, path), "// edited");
  rmSync(join(out, "app"), { recursive: true });
  symlinkSync(join(root, "elsewhere"), join(out, "app"), "junction");
  expect(again("--force").stderr).toContain("Main.ts.bak");

  expect(read("src/Main.ts")).toContain("trace(2)");
  expect([read("src/Main.ts.bak"), read("src/B.ts")]).toEqual(Array(2).fill(expect.stringContaining("// edited")));
  expect([read("notes.txt"), existsSync(join(out, "src/A.ts"))]).toEqual(["mine", false]);
  expect(snapshot(join(root, "elsewhere"))).toEqual({ "settings.ts": "mine" });
});

test("the same input gives the same bytes, wherever it lies and goes", () => {
  const { root, out } = migrated({ "Main.as": main("for (var key:* in {}) new flash.filesystem.File();") });
  writeTree(root, { "moved/keep": "" });
  renameSync(join(root, "old"), join(root, "moved/old"));
  as3ts(["migrate", "old", "-o", "../a/b/other"], join(root, "moved"));
  expect(snapshot(join(root, "a/b/other"))).toEqual(snapshot(out));
});

test("an interrupted run leaves nothing", async () => {
  const root = folderWith({ "old/Main.as": main("trace(1);\n".repeat(5000)) });
  const child = spawn(process.execPath, [cli, "migrate", "old", "-o", "new"], { cwd: root });
  await once(child.stderr, "data");
  child.kill("SIGINT");
  await once(child, "exit");
  expect(readdirSync(root)).toEqual(["old"]);
});

test("names, strings and comments stay text", () => {
  const comments = `// @ts-nocheck\n/* @__PURE__ */ trace(1); // a\u2028trace(2)\n/** <code>*&#47; trace(3); &#47;*</code> */`;
  const root = folderWith({ "<b>&%x%/Main.as": main(`${comments}\nfor (var k:* in {}) trace("</td><script>");`) });
  as3ts(["migrate", "<b>&%x%", "-o", "new", "--param", 'a="</script>'], root);
  const files = snapshot(join(root, "new"));
  expect(files["index.html"]).toContain("<title>&#60;b&#62;&#38;&#37;x&#37;</title>");
  expect(files["migration-report.html"]).not.toMatch(/<script|<b>/);
  expect(files["README.md"]).toContain("# \\<b\\>\\&%x%");
  const code = files[join("src", "Main.ts")];
  expect(code).not.toMatch(/@ts-nocheck|__PURE__/);
  expect(code.replace(/\/\*[^]*?\*\/|\/\/.*/g, "").match(/trace\(\d/g)).toEqual(["trace(1"]);
});
