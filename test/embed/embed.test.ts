import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { Compiler, loadProject } from "../../dist/index.js";
import { useBrowser } from "../support/browser.js";
import { as3ts, folderWith, installInto, node, typeCheck, writeTree } from "../support/built.js";
import { tinyFont } from "../support/tinyFont.js";

const { play } = useBrowser();

const png = (width, height, rgba) =>
  PNG.sync.write(
    Object.assign(new PNG({ width, height }), { data: Buffer.alloc(width * height * 4, Buffer.from(rgba)) }),
  );
/** Ten silent frames of 24 ms. */
const mp3 = Buffer.alloc(960, Buffer.concat([Buffer.of(0xff, 0xfb, 0x14, 0xc0)], 96));

const game = {
  "src/game/Main.as": String.raw`package game {
    import flash.display.*;
    import flash.text.*;
    public class Main extends Sprite {
      [Embed(source="..\\Data\\RED.png")] private static const Red:Class;
      [Embed("/data/red.png")] protected var Again:Class;
      [Embed(source="../../outside/100% #1.mp3")] private var Beep:Class;
      [Embed(source="../data/tiny.ttf", fontFamily="Tiny", fontWeight="bold")] private var font:String;
      [Embed(source="../data/level.xml")] private static var Level:Class;
      [Embed(source="../data/level.xml", mimeType="application/octet-stream")] private var Raw:Class;
      [Embed(source="../data/red.png", scaleGridLeft="1", scaleGridTop="1", scaleGridRight="3", scaleGridBottom="2")]
      private var Panel:Class;
      private static var early:Bitmap = new Red();
      public function Main() {
        trace(Red, Again, early.width, early.bitmapData.getPixel32(0, 0).toString(16));
        early.bitmapData.setPixel(0, 0, 0);
        trace(addChild(new Red()).height, new Red().bitmapData.getPixel(0, 0).toString(16), new Tile().width);
        trace(new Beep().length, font, Font.enumerateFonts()[0].fontStyle);
        trace(Level.data.@name, new Raw().length, XML(new Raw()).@name);
        trace(new Panel() is Sprite, new Panel().scale9Grid);
      }
    }
  }`,
  "src/game/Tile.as": `package game {
    import flash.display.BitmapData;
    [Embed(source="/data/red.png")]
    public class Tile extends BitmapData { public function Tile() { super(0, 0); } }
  }`,
  "src/data/red.png": png(4, 3, [255, 0, 0, 255]),
  "src/data/tiny.ttf": tinyFont(),
  "src/data/level.xml": '<level name="één"/>',
  "outside/100% #1.mp3": mp3,
};
const traces = [
  "[class Main_Red] [class Main_Again] 4 ffff0000",
  "3 ff0000 4",
  "240 Main_font bold",
  "één 21 één",
  "true (x=1, y=1, w=2, h=1)",
];
const output = { stdout: `${traces.join("\n")}\n`, stderr: "" };

describe("embedded files are ready before the document class starts", () => {
  test("under run", () => {
    expect(as3ts(["run", "src/game/Main.as"], folderWith(game))).toMatchObject(output);
  });

  test("in a build, which needs nothing of the sources", () => {
    const root = folderWith(game);
    installInto(root);
    as3ts(["build", "src/game/Main.as", "-o", "js", "--target", "js"], root);
    as3ts(["build", "src/game/Main.as", "-o", "ts"], root);
    for (const folder of ["src", "outside"]) rmSync(join(root, folder), { recursive: true });
    expect(node(["js/as3-headless.js"], root)).toMatchObject(output);
    expect(readFileSync(join(root, "ts/game/Main.ts"), "utf8")).toContain(
      'const Red = embedBitmap("game::Main_Red", new URL("../data/red.png", import.meta.url));',
    );
    expect(typeCheck(join(root, "ts")).stdout).toBe("");

    rmSync(join(root, "js/data/red.png"));
    expect(node(["js/as3-headless.js"], root).stderr).toMatch(/Can't load the embedded file .*red\.png/);
  });

  test("in a browser", async () => {
    const { logs, errors, pixel } = await play(join(folderWith(game), "src/game/Main.as"));
    expect({ logs, errors }).toEqual({ logs: traces, errors: [] });
    expect(await pixel(1, 1)).toBe(0xff0000);
  });
});

test("a build into the source folder never takes the user's files for its own", () => {
  const root = folderWith(game);
  expect(as3ts(["build", "src/game/Main.as", "-o", "src"], root).status).toBe(0);
  writeTree(root, { "src/game/Main.as": "package game { public class Main {} }" });
  expect(as3ts(["build", "src/game/Main.as", "-o", "src"], root).status).toBe(0);
  expect([existsSync(join(root, "src/data/red.png")), existsSync(join(root, "src/outside/100_ _1.mp3"))]).toEqual([
    true,
    false,
  ]);
});

test.each([
  ['[Embed(source="gone.png")] var a:Class;', "embed-not-found"],
  ['[Embed(source="text.png")] var a:Class;', "unreadable-embed"],
  ['[Embed(source="red.png")] var a:int;', "invalid-embed"],
  ['[Embed(source="red.png")] var a:Class = null;', "invalid-embed"],
  ['[Embed(source="red.png")] function a():void {}', "invalid-embed"],
  ['[Embed(source="red.png", scaleGridLeft="1")] var a:Class;', "invalid-embed"],
  ['[Embed(source="tiny.ttf")] var a:Class;', "invalid-embed"],
  ['[Embed(source="Main.as")] var a:Class;', "invalid-embed"],
  ["[Embed] var a:Class;", "invalid-embed"],
  ['[Embed(source="logo.svg")] var a:Class;', "embed-not-provided"],
  ['[Embed(systemFont="Arial", fontName="Body")] var a:Class;', "system-font-embed"],
])("%s is %s, at its tag", (member, code) => {
  const root = folderWith({
    "Main.as": `package { public class Main {\n  ${member}\n} }`,
    "red.png": png(1, 1, [0, 0, 0, 0]),
    "text.png": "not a picture",
    "tiny.ttf": tinyFont(),
    "logo.svg": "<svg/>",
  });
  const { diagnostics } = new Compiler(loadProject(join(root, "Main.as"))).check();
  expect(diagnostics).toMatchObject([{ code, location: { line: 2, column: 3 } }]);
});
