import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lintCodes } from "../../src/lint/lint.js";
import { as3ts, folderWith, installInto, node, packageRoot, typeCheck } from "../support/built.js";

const main = (body, members = "") => `package { import flash.display.Sprite; import tools.*;
public class Main extends Sprite {
  public function Main() { ${body} }
  ${members}
} }`;

const LOG = `package tools { public class Log {
  public static function write(className:String, method:String, file:String, line:int, ...args):void {
    trace(className + "/" + method, file + ":" + line, args.join("+"));
  }
  public static function enter(className:String, method:String):void { trace(">", Names.of(className, method)); }
  public static function leave(className:String, method:String):void { trace("<", Names.of(className, method)); }
  public static function wrong(count:int):void {}
} }`;
const TOOLS = {
  "tools/Log.as": LOG,
  "tools/Names.as": `package tools { public class Names { public static function of(a:String, b:String):String { return a + "." + b; } } }`,
  "tools/ASSERT.as": `package tools { public function ASSERT(test:Boolean):Boolean { trace("asserted"); return true; } }`,
};

function run(files, ...flags) {
  const { stdout, stderr, status } = as3ts(["run", "Main.as", ...flags], folderWith({ ...TOOLS, ...files }));
  return { lines: stdout.split("\n").slice(0, -1), stderr, status };
}

function build(files, ...flags) {
  const root = folderWith({ ...TOOLS, ...files });
  const result = as3ts(["build", "Main.as", "-o", "out", ...flags], root);
  return { ...result, root, read: (path) => readFileSync(join(root, "out", path), "utf8") };
}

describe("calls", () => {
  test("a stripped call goes with its arguments, and a method of the same name stays", () => {
    const ray = "class Ray { public function trace():void { Log.enter('ray', 'traced'); } }";
    const body = `var n:int = 0; ASSERT(++n > 0); if (n) ASSERT(false); else trace(n++);
      var ok:Boolean = ASSERT(true); undefinedCheck(n++); trace("kept", n, ok);`;
    const files = { "Main.as": main(body) };
    expect(run(files, "--strip-calls", "ASSERT", "--strip-calls", "undefinedCheck").lines).toEqual([
      "0",
      "kept 1 false",
    ]);
    const code = build(
      { "Main.as": `${main("trace(1); new Ray().trace();")} import tools.Log; ${ray}` },
      "--strip-calls",
      "trace",
    );
    expect(code.read("Main.ts").match(/trace\(.*?\)/g)).toEqual(["trace()", "trace()"]);
  });

  test("a redirected call brings its class, method, file and line", () => {
    const files = { "Main.as": main("size;", `private function get size():int {\n trace("a", 2); return 1; }`) };
    expect(run(files, "--redirect-calls", "trace=tools.Log.write").lines).toEqual(["Main/get size Main.as:5 a+2"]);
  });

  test("hooks stay balanced through a throw, don't hook what they call, and type-check", () => {
    const files = {
      "Main.as": main(
        "try { fail(); } catch (e:Error) { trace(e.message); }",
        `function fail():int { throw new Error("no"); }`,
      ),
    };
    const flags = ["--on-enter", "tools.Log.enter", "--on-leave", "tools.Log.leave"];
    expect(run(files, ...flags).lines).toEqual(["> Main.Main", "> Main.fail", "< Main.fail", "no", "< Main.Main"]);
    const { root } = build(files, ...flags);
    installInto(root);
    expect(typeCheck(join(root, "out")).stdout).toBe("");
  });

  test.each([
    [["--on-enter", "tools.Log.absent"], "no-such-handler"],
    [["--on-enter", "tools.Log.wrong"], "wrong-handler-signature"],
    [["--redirect-calls", "trace=tools.Log.enter"], "wrong-handler-signature"],
    [["--include", "tools.Absent"], "no-such-class"],
    [["--static-main", "start"], "no-static-main"],
  ])("%j is an error", (flags, code) => {
    expect(run({ "Main.as": main("trace(1);") }, ...flags)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(code),
    });
  });
});

test("a define removes the branches that it rules out", () => {
  const body = `if (CONFIG::debug) { var kept:int = 7; trace("dead 1"); } else { trace("live 1", kept); }
    if (!CONFIG::debug) trace("live 2"); else trace("dead 2");
    if (x > 0) trace("x"); else if (CONFIG::debug && y) trace("dead 3");
    if (x > 0) trace("x"); else if (CONFIG::level > 2) trace("dead 4"); else if (y == 0) trace("live 3");
    CONFIG::debug && trace("dead 5");
    if (ASSERT(true) && CONFIG::debug) trace("no");
    trace(CONFIG::debug ? "dead 6" : "live 4");`;
  const flags = ["--define", "CONFIG::debug=false", "--define", "CONFIG::level=1"];
  expect(run({ "Main.as": main(body) }, ...flags).lines).toEqual([
    "live 1 0",
    "live 2",
    "live 3",
    "asserted",
    "live 4",
  ]);
  expect(build({ "Main.as": main(body) }, ...flags).read("Main.ts")).not.toContain("dead");
});

test("a static main starts the program in place of the constructor", () => {
  const files = { "Main.as": main(`trace("constructed");`, `public static function main():void { trace("main"); }`) };
  expect(run(files, "--static-main", "main").lines).toEqual(["main"]);
});

test("classes can be forced in, left out and listed", () => {
  const files = {
    "Main.as": main(`trace(flash.utils.getDefinitionByName("tools.Names")); new Broken();`),
    "tools/Broken.as": "package tools { public class Broken { not AS3 at all } }",
  };
  const flags = ["--include", "tools.*", "--exclude", "tools.Broken"];
  const { lines, stderr } = run(files, ...flags);
  expect(lines).toEqual(["[class Names]"]);
  expect(stderr).toMatch(/excluded-class: tools.Broken[^]*Error.*tools.Broken/);
  expect(build(files, ...flags, "--list-classes").stdout).toBe("Main\ntools.ASSERT\ntools.Log\ntools.Names\n");
});

test("a build keeps its parameters", () => {
  const { root } = build(
    { "Main.as": main("trace(loaderInfo.parameters.who);") },
    "--target",
    "js",
    "--param",
    `who=a"b`,
  );
  installInto(root);
  expect(node(["out/as3-headless.js"], root).stdout).toBe(`a"b\n`);
});

test("declarations only", () => {
  const files = {
    "Main.as": main("Log.wrong(1);", "/** How far. */ public function far(to:Sprite, by:int = 1):Number { return 1; }"),
  };
  const { root, read } = build(files, "--declarations-only");
  expect(readdirSync(join(root, "out/tools"))).toEqual(["Log.d.ts", "Names.d.ts"]);
  expect(read("Main.d.ts")).toMatch(/How far\. \*\/\s*far\(to: Sprite, by\?: int\): number;/);
});

describe("the config file", () => {
  const files = {
    "Main.as": main(`ASSERT(true); trace(CONFIG::name, CONFIG::level, loaderInfo.parameters.who, Far.AWAY);`),
  };

  test("gives options, which flags add to and override", () => {
    const config = {
      version: 1,
      sourcePaths: [".more"],
      defines: { "CONFIG::name": "'file'", "CONFIG::level": 1 },
      parameters: { who: "me" },
      stripCalls: ["tools.ASSERT"],
    };
    const all = {
      ...files,
      ".more/Far.as": "package { public class Far { public static const AWAY:int = 9; } }",
      "as3ts.config.json": JSON.stringify(config),
    };
    expect(run(all, "--define", "CONFIG::level=2").lines).toEqual(["file 2 me 9"]);
    expect(run(all, "--no-config").status).toBe(1);
  });

  test.each([
    [`{}`, `1:1: error invalid-config: It must be an object with "version": 1`],
    [`{"version": "1"}`, `1:13: error invalid-config: "version" must be a number`],
    [
      Buffer.concat([Buffer.from(`{"version": 1, "main": "Größe für Café `), Buffer.from([0xe9]), Buffer.from(`"}`)]),
      "1:40: error invalid-bytes",
    ],
    [`{"version": 2}`, "1:13: error invalid-config: This as3ts reads version 1 only"],
    [`{"version": 1,\n"strip": []}`, `2:1: error invalid-config: "strip" is not an option`],
    [`{"version": 1, "include": [3]}`, `1:28: error invalid-config: Each of "include" must be a string`],
    [
      `{"version": 1, "defines": {"debug": true}}`,
      `1:28: error invalid-config: This name must be written like "CONFIG::debug"`,
    ],
    [`{"version": 1 "main": "A"}`, "1:15: error invalid-config: It isn't JSON: comma expected"],
  ])("%s is refused", (text, message) => {
    expect(run({ ...files, "as3ts.config.json": text }).stderr).toContain(`as3ts.config.json:${message}`);
  });

  test("its schema knows every lint", () => {
    const schema = JSON.parse(readFileSync(join(packageRoot, "schema/config.v1.json"), "utf8"));
    expect(schema.properties.lints.items.enum).toEqual(lintCodes);
  });
});
