import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { as3ts, folderWith, installInto, node, typeCheck, writeTree } from "../support/built.js";

const main = (body: string, metadata = "") => `package {
  import flash.display.Sprite;
  import flash.events.*;
  import flash.utils.getDefinitionByName;
  import tools.*;
  ${metadata}
  public class Main extends Sprite {
    public function Main() {
      ${body}
    }
  }
}`;

const greeter = `package tools {
  public class Greeter {
    public function greet(thing:Object):String {
      return "hello " + thing.name;
    }
  }
}`;

const game = { "src/Main.as": main('trace(new Greeter().greet({ name: "you" }));'), "src/tools/Greeter.as": greeter };

describe("run", () => {
  test("gives standard output to trace, and says what it chose on standard error", () => {
    const { status, stdout, stderr } = as3ts(["run", "."], folderWith(game));
    expect({ status, stdout }).toEqual({ status: 0, stdout: "hello you\n" });
    expect(stderr).toContain("Document class: src/Main.as");
  });

  test("runs a file that has only script code", () => {
    const folder = folderWith({ "my script.as": "trace(1 + 1);" });
    expect(as3ts(["run", "my script.as"], folder)).toEqual({ status: 0, stdout: "2\n", stderr: "" });
  });

  test("prints an uncaught error with a stack of .as lines", () => {
    const folder = folderWith({ ...game, "src/Main.as": main('trace("before");\nnew Greeter().greet(null);') });
    const { status, stdout, stderr } = as3ts(["run", "src/Main.as"], folder);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "before\n" });
    expect(stderr).toMatch(
      /^TypeError: Error #1009.*\n.*greet \(src\/tools\/Greeter\.as:4:\d+\)\n.*src\/Main\.as:10:\d+\)\n$/,
    );
  });

  test("takes source paths, defines, flashvars and an encoding", () => {
    const folder = folderWith({
      "app/Main.as": Buffer.from(
        main('trace(new Greeter().greet({ name: "\xec\xe8\xf0" }), APP::level, loaderInfo.parameters.who);'),
        "latin1",
      ),
      "lib/tools/Greeter.as": greeter,
    });
    const flags = ["-I", "lib", "--define", "APP::level=1+2", "--param", "who=a=b", "--encoding", "cp1251"];
    expect(as3ts(["run", "app/Main.as", ...flags], folder)).toMatchObject({ status: 0, stdout: "hello мир 3 a=b\n" });
  });

  test("keeps SharedObjects in the --storage folder", () => {
    const folder = folderWith({
      "main.as":
        'import flash.net.*; var data:Object = SharedObject.getLocal("s").data; trace(data.runs = int(data.runs) + 1);',
    });
    const runs = [1, 2].map(() => as3ts(["run", "main.as", "--storage", "saves"], folder).stdout);
    expect(runs).toEqual(["1\n", "2\n"]);
  });

  test("names a forgotten source path above the first of its errors", () => {
    const folder = folderWith({
      "app/Main.as": main("new Greeter();\n".repeat(30)),
      "lib/src/tools/Greeter.as": greeter,
    });
    const { status, stderr } = as3ts(["run", "app/Main.as"], folder);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^app\/Main\.as:5:\d+: warning package-not-found.*\n.*\n.*\n.*lib\/src has it/);
    expect(stderr).toContain("10 more not shown");
  });

  test("leaves type errors to run time under --no-strict", () => {
    const folder = folderWith({ "a.as": 'var n:int = "7"; trace(n + 1);' });
    expect(as3ts(["run", "a.as"], folder)).toMatchObject({ status: 1, stdout: "" });
    expect(as3ts(["run", "a.as", "--no-strict"], folder)).toMatchObject({ status: 0, stdout: "8\n" });
  });

  test("refuses an input event that it can't play as a wrong call", () => {
    const folder = folderWith({ "Main.as": main(""), "events.json": '[{ "type": "Wait" }, { "type": "Jump" }]' });
    const { status, stderr } = as3ts(["run", "Main.as", "--frames", "1", "--input", "events.json"], folder);
    expect(status).toBe(2);
    expect(stderr).toMatch(/invalid-input-events: events\.json .*event 2 .*its type is unknown\.\s+$/);
  });

  test("plays frames, replays input and saves a screenshot of the size that [SWF] gives", () => {
    const body = `addEventListener(Event.ENTER_FRAME, function (e:Event):void { trace("frame"); });
      stage.addEventListener(MouseEvent.MOUSE_DOWN, function (e:MouseEvent):void { trace("down", e.stageX); });`;
    const folder = folderWith({
      "Main.as": main(body, '[SWF(width="40", height="30", backgroundColor="#ff8000")]'),
      "events.json": JSON.stringify([{ type: "MouseDown", pos: [5, 6], btn: "Left" }]),
    });
    const { status, stdout } = as3ts(
      ["run", "Main.as", "--frames", "3", "--input", "events.json", "--screenshot", "a.png"],
      folder,
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/^(frame\n)?down 5\n(frame\n)+$/);
    const { width, height, data } = PNG.sync.read(readFileSync(join(folder, "a.png")));
    expect([width, height, ...data.subarray(0, 4)]).toEqual([40, 30, 255, 128, 0, 255]);
  });

  test("starts at the preloader, which finds the main class by name", () => {
    const folder = folderWith({
      "Main.as": main('trace("main");', '[Frame(factoryClass="boot.Loader")]'),
      "boot/Loader.as": `package boot { import flash.display.MovieClip; import flash.utils.getDefinitionByName;
        public class Loader extends MovieClip { public function Loader() {
          trace("loader"); nextFrame(); addChild(new (getDefinitionByName("Main") as Class)()); } } }`,
    });
    expect(as3ts(["run", ".", "--frames", "1"], folder)).toMatchObject({ status: 0, stdout: "loader\nmain\n" });
  });

  test("reads sources as they were saved on other systems", () => {
    const folder = folderWith({
      "Mon Jeu é/Main.as": `\ufeff${main('// note\ninclude "Parts\\\\START.as";')}`.replaceAll("\n", "\r"),
      "Mon Jeu é/parts/start.as": Buffer.from('\ufefftrace(\u00a0new Greeter().greet({ name: "é" }));\r\n', "utf16le"),
      "Mon Jeu é/Tools/greeter.as": greeter,
    });
    expect(as3ts(["run", "Mon Jeu é"], folder)).toMatchObject({ status: 0, stdout: "hello é\n" });
  });
});

describe("build", () => {
  test("writes a program that stops quietly when its reader has had enough", async () => {
    const folder = folderWith({ "Chatty.as": "for (var i:int = 0; i < 50000; i++) trace('line', i);" });
    installInto(folder);
    expect(as3ts(["build", "Chatty.as", "-o", "out", "--target", "js"], folder).status).toBe(0);
    const child = spawn(process.execPath, ["out/as3-headless.js"], { cwd: folder });
    child.stdout.once("data", () => child.stdout.destroy());
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect({ status, errors: errors.join("") }).toEqual({ status: 0, errors: "" });
  });

  test("writes JavaScript that runs where it lies, with maps to the sources", () => {
    const folder = folderWith(game);
    installInto(folder);
    expect(as3ts(["build", "src", "-o", "out", "--target", "js"], folder).status).toBe(0);
    expect(node(["out/as3-headless.js"], folder)).toEqual({ status: 0, stdout: "hello you\n", stderr: "" });

    const lines = readFileSync(join(folder, "out/tools/Greeter.js"), "utf8").split("\n");
    const line = lines.findIndex((text) => text.includes("return"));
    const map = new TraceMap(readFileSync(join(folder, "out/tools/Greeter.js.map"), "utf8"));
    const place = originalPositionFor(map, { line: line + 1, column: lines[line].indexOf("return") });
    expect(place).toMatchObject({ source: "../../src/tools/Greeter.as", line: 4 });
  });

  test("writes TypeScript that type-checks where it lies", () => {
    const folder = folderWith(game);
    installInto(folder);
    expect(as3ts(["build", "src", "-o", "out"], folder).status).toBe(0);
    expect(existsSync(join(folder, "out/Main.ts"))).toBe(true);
    expect(typeCheck(folder)).toMatchObject({ stdout: "", status: 0 });
  });

  test("builds a folder with no document class as a library, less its include fragments", () => {
    const folder = folderWith({
      "src/tools/Greeter.as": greeter,
      "src/tools/part.as": "override public function f():void {}",
    });
    expect(as3ts(["build", "src", "-o", "out"], folder).stderr).toContain("library");
    expect(readdirSync(join(folder, "out/tools"))).toEqual(["Greeter.ts", "Greeter.ts.map"]);
    expect(existsSync(join(folder, "out/as3-program.ts"))).toBe(false);
  });

  test("never replaces a file that it didn't write", () => {
    const folder = folderWith({ ...game, "out/Main.ts": "// mine" });
    const { status, stderr } = as3ts(["build", "src", "-o", "out"], folder);
    expect(status).toBe(2);
    expect(stderr).toContain("out/Main.ts is in the way");
    expect(readdirSync(join(folder, "out"))).toEqual(["Main.ts"]);
    expect(readFileSync(join(folder, "out/Main.ts"), "utf8")).toBe("// mine");
  });

  test("replaces and removes its own files, and leaves them as they are after an error", () => {
    const folder = folderWith({ ...game, "out/notes.txt": "mine" });
    const build = () => as3ts(["build", "src/Main.as", "-o", "out"], folder).status;
    expect(build()).toBe(0);
    rmSync(join(folder, "src/tools/Greeter.as"));
    expect(build()).toBe(1);
    expect(existsSync(join(folder, "out/tools/Greeter.ts"))).toBe(true);

    writeTree(folder, { "src/Main.as": main('trace("alone");') });
    expect(build()).toBe(0);
    expect(readFileSync(join(folder, "out/Main.ts"), "utf8")).toContain("alone");
    expect(existsSync(join(folder, "out/tools/Greeter.ts"))).toBe(false);
    expect(existsSync(join(folder, "out/notes.txt"))).toBe(true);
  });
});

describe("check", () => {
  const broken = { "Main.as": main("var v:Nowhere;") };

  test("prints each error with its place and source line", () => {
    const { status, stdout, stderr } = as3ts(["check", "Main.as"], folderWith(broken));
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr).toMatch(/Main\.as:9:13: error [a-z-]+: .*Nowhere.*\n {2}9 \| +var v:Nowhere;\n +\| +\^{7}\n/);
  });

  test("prints JSON", () => {
    const folder = folderWith(broken);
    const report = JSON.parse(as3ts(["check", ".", "--format", "json"], folder).stdout);
    expect(report).toMatchObject({ version: 1, ok: false, files: 1 });
    expect(report.diagnostics).toContainEqual(
      expect.objectContaining({ severity: "error", file: join(folder, "Main.as"), line: 9, column: 13, length: 7 }),
    );
  });

  test("--syntax-only parses every file under a folder, and resolves nothing", () => {
    const folder = folderWith({
      ...broken,
      "asconfig.json": "{}",
      "deep/Unused.as": "package { class Unused { var = 1; } }",
    });
    const report = JSON.parse(as3ts(["check", ".", "--syntax-only", "--format", "json"], folder).stdout);
    expect(report).toMatchObject({ files: 2, diagnostics: [{ file: join(folder, "deep/Unused.as") }] });
  });

  test("switches lints, and can fail on their warnings", () => {
    const folder = folderWith({ "a.as": "var n:Number = 1;\nif (n == NaN) trace(n);" });
    const check = (...flags: string[]) => as3ts(["check", "a.as", ...flags], folder);
    const { status, stderr } = check();
    const [, code] = /a\.as:2:\d+: warning ([a-z-]+)/.exec(stderr);
    expect(status).toBe(0);
    expect(check("--warnings-as-errors").status).toBe(1);
    expect(check("--warnings-as-errors", "--lint", `all,no-${code}`).status).toBe(0);
  });

  test("says what MXML is", () => {
    const { status, stderr } = as3ts(["check", "App.mxml"], folderWith({ "App.mxml": "<s:Application/>" }));
    expect(status).toBe(1);
    expect(stderr).toContain("is MXML");
  });
});

test.each([
  [[], "Usage"],
  [["fly"], "unknown command"],
  [["run", "Gone.as"], "Gone.as doesn't exist"],
  [["run", "notes.txt"], "not a kind of file"],
  [["run", "a.as", "-I", "gone"], "gone doesn't exist"],
  [["run", "a.as", "--frames", "many"], "whole number"],
  [["run", "a.as", "--define", "debug"], "NS::name=value"],
  [["run", "a.as", "--encoding", "klingon"], "no encoding"],
  [["run", "a.as", "--input", "notes.txt"], "not a JSON array"],
  [["build", "a.as"], "--out"],
  [["build", "a.as", "-o", "notes.txt"], "notes.txt"],
])("a wrong call exits with 2: %j", (args, message) => {
  const { status, stdout, stderr } = as3ts(args, folderWith({ "a.as": "trace(1);", "notes.txt": "notes" }));
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
});
