import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { as3ts, folderWith, installInto, typeCheck } from "../support/built.js";
import {
  exportedAs,
  fla,
  flaPath,
  frame,
  instance,
  layer,
  matrix,
  square,
  symbol,
  timeline,
  xflFiles,
} from "./support.js";

function traces(input, frames = 3) {
  const { stdout, stderr } = as3ts(["run", input, "--frames", String(frames), "--quiet"]);
  expect(stderr).toBe("");
  return stdout.trimEnd().split("\n");
}

const scripted = (...scripts) => layer({}, ...scripts.map((script, index) => frame(index, { script })));

const game = {
  stage: { width: 320, frameRate: 12 },
  symbols: [
    symbol("parts/Big Door", {}, scripted('var isOpen:Boolean = true; function knock():String { return "who?"; }')),
    symbol("Coin", exportedAs("loot.Coin"), layer({}, frame(0, {}, square(10)))),
  ],
  layers: [
    scripted(
      `import loot.Coin
      const STEP:int = -2;
      var score:int = 1.5, unset:Number, corner:Point = new Point(3, 4); // no import needed
      for (var i:int = 0; i < 2; i++) var last:String = "n" + i;
      for each (var word:String in ["a", "b"]) {}
      if (score) var never:Array;
      trace(twice(score), unset, corner.length, stage.stageWidth, stage.frameRate);
      /** Doubles. */
      function twice(n:int, by:int = STEP):int { var local:int = n * by; return local; }
      var note:XML = <a>one
two</a>;`,
      `var score:int = score + 1;
      trace(score, i, last, word, this["twice"](2), "local" in this, escape(note));
      trace(door.isOpen, door.knock(), coin.x, new Coin().width);
      stop();`,
    ),
    scripted("", 'trace("lower layer");'),
    layer(
      {},
      frame(
        0,
        { duration: 2 },
        instance("parts/Big Door", { name: "door" }),
        instance("Coin", { name: "coin" }, matrix({ tx: 7 })),
      ),
    ),
  ],
};
const gameTraces = ["-2 NaN 5 320 12", "2 2 n1 b -4 false one%0Atwo", "true who? 7 10", "lower layer"];

test("a script's variables and functions are members, and its instances are declared", () => {
  expect(traces(flaPath(game))).toEqual(gameTraces);
});

test("the folder form plays alike, from its marker file, its folder or the folder above", () => {
  const files = Object.entries({ ...xflFiles(game), "game.xfl": "PROXY-CS5" }).map(([name, text]) => [
    `game/${name}`,
    text,
  ]);
  const root = folderWith(Object.fromEntries(files));
  for (const input of ["game/game.xfl", "game", "."]) expect(traces(join(root, input))).toEqual(gameTraces);
});

test("the TypeScript keeps the scripts' comments, and type-checks", () => {
  const root = dirname(flaPath(game));
  installInto(root);
  expect(as3ts(["build", "game.fla", "-o", "out"], root).status).toBe(0);
  expect(readFileSync(join(root, "out/game_fla/MainTimeline.ts"), "utf8")).toMatch(
    /\/\*\* Doubles\. \*\/\s+twice\(n: int/,
  );
  expect(typeCheck(join(root, "out")).stdout).toBe("");
});

test("scripts join a document class from the source paths, with its includes, constants and scenes", () => {
  const root = folderWith({
    "game.fla": fla({
      settings: {
        DocumentClass: "app.Main",
        AS3PackagePaths: "./src;$(AppConfig)/classes",
        AS3ConfigConst: 'CONFIG::level="3";',
      },
      scenes: [
        timeline("Intro", scripted('include "lib/util.as"\ntrace(secret, CONFIG::level);')),
        timeline("Play", scripted("trace(helper(), currentScene.name); stop();")),
      ],
    }),
    "lib/util.as": "var shared:int = 5;\nfunction helper():int { return shared; }",
    "src/app/Main.as": `package app {
      import flash.display.MovieClip;
      public class Main extends MovieClip { private var secret:String = "mine"; public function Main() { trace("made"); } }
    }`,
  });
  expect(traces(root)).toEqual(["made", "mine 3", "5 Play"]);
});

test("diagnostics and stack traces name the symbol, layer and frame, with the script's own line and column", () => {
  const withScript = (script) =>
    flaPath({
      symbols: [symbol("Door", {}, layer({ name: "Actions" }, frame(0), frame(1, { script })))],
      layers: [layer({}, frame(0, {}, instance("Door")))],
    });
  const place = "game.fla (symbol 'Door', layer 'Actions', frame 2)";
  const checked = as3ts([
    "check",
    withScript("function f():void {\n  gone();\n}\nvar a:int = missing;\nvar b:Nowhere;"),
  ]);
  for (const at of ["2:3", "4:13", "5:7"]) expect(checked.stdout + checked.stderr).toContain(`${place}:${at}: error`);
  const broken = as3ts(["check", withScript("stop();\nvar = 1;")]);
  expect(broken.stdout + broken.stderr).toContain(`${place}:2:5: error`);
  const thrown = as3ts([
    "run",
    withScript('function f():void {}\nvar a:int = 1;\nthrow new Error("jammed");'),
    "--frames",
    "2",
  ]);
  expect(thrown.stderr).toContain(`${place}:3:`);
});

test("a script on a guide layer is reported and left out", () => {
  const path = flaPath({
    layers: [layer({ layerType: "guide" }, frame(0, { script: "trace(1);" })), scripted("trace(2);")],
  });
  expect(as3ts(["run", path, "--frames", "1"])).toMatchObject({
    stdout: "2\n",
    stderr: expect.stringContaining("script-not-run"),
  });
});

test("an ActionScript 2 document is refused", () => {
  const { stderr } = as3ts([
    "check",
    flaPath({ settings: { ActionScriptVersion: 2 }, layers: [scripted("_root._x = 1;")] }),
  ]);
  expect(stderr).toContain("ActionScript 2");
});
