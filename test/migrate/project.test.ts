import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { node, writeTree } from "../support/built.js";
import { lendPackages, main, migrated, npmRun } from "./support.js";

const browser = useBrowser();

test("a program type-checks, runs headless, builds, and plays from a folder of a site", async () => {
  const red = new PNG({ width: 4, height: 4 });
  for (let at = 0; at < 64; at += 4) red.data.set([255, 0, 0, 255], at);
  const game = `package { import flash.display.*; import flash.net.*; import flash.events.Event;
    [SWF(width="40", height="30")] public class Game extends Sprite {
      [Embed(source="art/red.png")] private static const Red:Class;
      public function Game() {
        addChild(new Red());
        var loader:URLLoader = new URLLoader(new URLRequest("levels/one.txt"));
        loader.addEventListener(Event.COMPLETE, function(e:Event):void { trace(loader.data, loaderInfo.parameters.who, root); });
      }
    } }`;
  const files = { "Game.as": game, "art/red.png": PNG.sync.write(red), "levels/one.txt": "one", "key.p12": "secret" };
  const { root, out, status } = migrated(files, "--param", "who=me");
  expect(status).toBe(0);
  for (const unused of ["public/key.p12", "public/art", "runtime/flash/net/SharedObject.ts"])
    expect(existsSync(join(out, unused)), unused).toBe(false);
  lendPackages(root);

  expect(npmRun(out, "typecheck")).toMatchObject({ status: 0, stdout: "" });
  const flags = ["--frames", "2", "--screenshot", "shot.png", "--param", "who=a=b"];
  expect(npmRun(out, "headless", ...flags)).toMatchObject({ status: 0, stdout: "one a=b [object Game]\n" });
  const shot = PNG.sync.read(readFileSync(join(out, "shot.png")));
  expect([shot.width, shot.height, ...shot.data.subarray(0, 3)]).toEqual([40, 30, 255, 0, 0]);

  expect(npmRun(out, "build").status).toBe(0);
  const server = await preview({
    root: out,
    base: "/games/",
    configFile: false,
    preview: { port: 0, host: "127.0.0.1" },
  });
  onTestFinished(() => server.close());
  const { logs, errors } = await browser.openPage(server.resolvedUrls.local[0]);
  await expect.poll(() => logs, { timeout: 30_000 }).toEqual(["one me [object Game]"]);
  expect(errors).toEqual([]);
});

test("the headless script sizes the window and answers file dialogs, as run does", () => {
  const body = `stage.scaleMode = "noScale"; trace(stage.stageWidth);
    var file:FileReference = new FileReference();
    file.addEventListener("select", function (e:*):void { trace(file.name); new FileReference().save("kept", "a.txt"); });
    file.browse();`;
  const { root, out, read } = migrated({ "Main.as": main(body).replace("{\n", "{\nimport flash.net.*;\n") });
  lendPackages(root);
  writeTree(out, { "events.json": `\ufeff[{ "type": "Wait" }]` });
  const flags = "--frames 5 --viewport 320x200 --choose README.md --downloads saved --input events.json".split(" ");
  expect(npmRun(out, "headless", ...flags)).toMatchObject({ status: 0, stdout: "320\nREADME.md\n" });
  expect(read("saved/a.txt")).toBe("kept");
});

test("the report speaks of CORS where something is loaded, and not where a page is opened", () => {
  const body = `navigateToURL(new URLRequest("a"));\nnew URLLoader().load(new URLRequest("b"));`;
  const { stdout } = migrated({ "Main.as": main(body).replace("{\n", "{ import flash.net.*;\n") });
  expect(stdout).toMatch(/CORS rules.*\n +at Main\.as:6\n/);
});

test("a library builds into a package, without its tests, and keeps apart two classes of one name", () => {
  const box = (name) =>
    `package ${name} { public class Box { public function toString():String { return "${name}"; } } }`;
  const tests = "package { import flexunit.framework.TestCase; public class BoxTest extends TestCase {} }";
  const { root, out, stderr } = migrated({
    "src/a/Box.as": box("a"),
    "src/b/Box.as": box("b"),
    "tests/BoxTest.as": tests,
  });
  expect(stderr).toContain("leaving out its tests");
  lendPackages(root);
  expect(npmRun(out, "build").status).toBe(0);
  expect(existsSync(join(out, "dist/src/a/Box.d.ts"))).toBe(true);
  writeTree(out, { "use.js": `import { a_Box, b_Box } from "old"; console.log(new a_Box() + "," + new b_Box());` });
  expect(node(["use.js"], out).stdout).toBe("a,b\n");
});

test("source maps lead through the formatting to the AS3", () => {
  const long = `'${"x".repeat(100)}'`;
  const { read } = migrated({
    "Main.as": main(
      `/** <b>Bold</b> */ var first:int = .50; if (first)\n{\nsecond(${long},\n${long}); }`,
      `function\nsecond(a:*, b:*):void { third(); }\nfunction third():void {}`,
    ),
  });
  const lines = read("src/Main.ts").split("\n");
  const map = new TraceMap(read("src/Main.ts.map"));
  const origin = (text) => {
    const index = lines.findIndex((line) => line.includes(text));
    return originalPositionFor(map, { line: index + 1, column: lines[index].indexOf(text) });
  };
  expect(["first:", "if (", "second(", "third();"].map((text) => origin(text).line)).toEqual([5, 5, 7, 11]);
  expect(origin("first:").source).toBe("Main.as");
});

test("the report has each missing API and each difference that the code can meet, with its places", () => {
  const body = `new flash.filesystem.File();\nnew flash.utils.Dictionary(true);\nnew flash.utils.Dictionary();`;
  const { stdout, read } = migrated({ "Main.as": main(body) });
  expect(stdout).toMatch(/does not provide flash.filesystem.File.\n\s+at Main.as:5\n\s+What to do/);
  expect(stdout).toMatch(/can meet: 1\n.*weak keys.*\n\s+at Main.as:6\n\s+What to do/);
  expect(read("migration-report.html")).toContain("<td>Main.as:6<td>new flash.utils.Dictionary(true);");
});

test("the report names a file that the code may load, and that isn't there as it is spelt", () => {
  const body = `new flash.net.URLRequest(name + "one.xml");\nnew flash.net.URLRequest("Two.xml");`;
  const { stdout } = migrated({ "Main.as": main(body), "levels/one.xml": "", "two.xml": "" });
  expect(stdout).toMatch(/Warnings: 1\n.*"Two.xml".*\n\s+at Main.as:6/);
});

test("every encoding and line end gives the clean file's project", () => {
  const text = main(`// Déjà vu à la crème\ntrace("café");`);
  const clean = migrated({ "Main.as": text }).read("src/Main.ts");
  expect(clean).toContain('trace("café")');
  const variants = [
    Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    Buffer.from(text.replaceAll("\n", "\r").replace("public class", "public\u00a0class"), "latin1"),
    `\ufeff${text}`,
  ];
  for (const bytes of variants) expect(migrated({ "Main.as": bytes }).read("src/Main.ts")).toBe(clean);
});

test("long chains are ordinary", () => {
  const chain = Array.from({ length: 3000 }, (_, index) => `if (x == ${index}) trace(${index});`).join("\nelse ");
  const { status, read } = migrated({ "Main.as": main(`trace(${Array(5000).fill("name").join(" + ")});\n${chain}`) });
  expect(status).toBe(0);
  expect(read("src/Main.ts")).toContain("\n    else if (this.x == 2999) trace(2999);");
});
