import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeBuild } from "../../dist/index.js";
import { installInto, node, typeCheck } from "../support/built.js";
import { abc, call, callOwn, literal, LOGIC, member, registering, THIS } from "./abcWriter.js";
import { libraryFrames } from "./samples.js";
import { classFile, compilerOf, play } from "./support.js";
import * as s from "./swfWriter.js";

const library = s.swc(s.swf(libraryFrames));
const using = (body: string) => classFile("Main", body).replace("package {", "package { import ui.*; import calc.*;");
const linking = (names: Record<string, number>) => s.swf([[...libraryFrames[0].slice(0, -2), s.links(names)]]);

describe("a SWC", () => {
  test("gives typed symbols whose simple frame scripts run", async () => {
    const Main = using(
      "var lamp:Lamp = new Lamp(); trace(lamp.bulb); lamp.gotoAndPlay(3); trace(lamp.currentLabel, lamp.currentFrame);",
    );
    const { lines, diagnostics } = await play({ "Main.as": Main, "lib.swc": library });
    expect({ lines, diagnostics }).toEqual({ lines: ["[object Bulb]", "lit 2"], diagnostics: [] });
  });

  test("has its signatures checked", () => {
    const { compiler } = compilerOf({
      "Main.as": using("new Adder().add(); new Lamp().bulb = 'text';"),
      "lib.swc": library,
    });
    const errors = compiler.check().diagnostics.filter(({ severity }) => severity === "error");
    expect(errors.map(({ location }) => location.path.slice(-7))).toEqual(["Main.as", "Main.as"]);
  });

  test("names the code that it has only as bytecode, which throws", async () => {
    const { lines, errors, diagnostics } = await play({
      "Main.as": using("trace(Adder.NAME); new Adder().add(1);"),
      "lib.swc": library,
    });
    expect(diagnostics).toMatchObject([
      { code: "bytecode-only", text: expect.stringMatching(/calc\.Adder .*: add\./) },
    ]);
    expect(lines).toEqual(['a "name"\n']);
    expect(errors).toEqual(["Error: calc.Adder.add exists only as bytecode in lib.swc."]);
  });

  test("gives way to a source file", async () => {
    const Adder = "package calc { public class Adder { public function add(n:int):int { return n + 1; } } }";
    const files = { "Main.as": using("trace(new Adder().add(1));"), "calc/Adder.as": Adder, "lib.swc": library };
    expect(await play(files)).toMatchObject({ lines: ["2"], diagnostics: [] });
  });

  test("builds to TypeScript that has only the symbols used, and type-checks", () => {
    const { folder, compiler } = compilerOf({ "Main.as": using("trace(new Lamp().bulb.width);"), "lib.swc": library });
    const out = join(folder, "out");
    writeBuild(compiler.build(), out);
    const module = readFileSync(join(out, "as3-art/lib.ts"), "utf8");
    expect([...module.matchAll(/^ +(\d+): /gm)].map(([, id]) => id)).toEqual(["1", "2", "3"]);
    installInto(out);
    expect(typeCheck(out).stdout).toBe("");
  }, 120_000);

  test.each([
    ["it is not a zip archive", Buffer.from("text")],
    ["it is cut short", s.swc(s.swf(libraryFrames).subarray(0, 300))],
  ])("is refused when %s", (reason, bytes) => {
    const { diagnostics } = compilerOf({ "Main.as": classFile("Main"), "lib.swc": bytes }).compiler.check();
    expect(diagnostics).toMatchObject([{ code: "unreadable-art", text: expect.stringContaining(reason) }]);
  });
});

describe("--art", () => {
  const art = linking({ Picture: 4, Blocks: 8, Beep: 12, Data: 13 });
  const body = `var picture:BitmapData = new Picture();
    trace(picture.width, picture.getPixel32(1, 0).toString(16), new Blocks().fontName, new Beep().length > 0, new Data());`;

  test("links bitmaps, fonts, sounds and bytes, which a build reads from its own files", () => {
    const { folder, compiler } = compilerOf({ "Main.as": classFile("Main", body), "art.swf": art });
    const out = join(folder, "out");
    writeBuild(compiler.build({ target: "js" }), out, { target: "js" });
    installInto(out);
    expect(node([join(out, "as3-headless.js")])).toMatchObject({ stdout: "2 80ff0000 Blocks true data\n", stderr: "" });
  });

  test("adds the SWF's frame scripts to a class that has source, and keeps that file's line numbers", async () => {
    const methods = { frame1: { code: callOwn("trace", literal("one")) }, frame2: { code: LOGIC } };
    const code = s.code(abc({ name: "Main", base: "flash.display.MovieClip", construct: registering(1, 2), methods }));
    const files = { "art.swf": s.swf([[code, s.links({ Main: 0 })], []]), "Main.as": classFile("Main") };
    const { lines, errors, diagnostics } = await play(files, { frames: 2 });
    expect([lines, errors]).toEqual([["one"], [expect.stringContaining("frame 2 of Main")]]);
    expect(diagnostics).toMatchObject([{ code: "bytecode-only" }]);
    const broken = compilerOf({ ...files, "Main.as": classFile("Main", "lost();") }).compiler.check();
    expect(broken.diagnostics.find(({ severity }) => severity === "error").location).toMatchObject({
      line: 5,
      column: 1,
    });
  });

  test("keeps a file's names out of the code", async () => {
    const name = 'x:int; trace("run"); var y';
    const odd = s.swf([[s.clip(2, []), s.place(1, 2, { name }), s.links({ "a b{}": 2 })]]);
    const { lines, diagnostics } = await play({
      "Main.as": classFile("Main", "trace(getChildAt(0).name);"),
      "art.swf": odd,
    });
    expect([lines, diagnostics.map(({ code }) => code)]).toEqual([[name], ["art-not-played"]]);
  });

  test("is read again when it changes, and survives an edit to a source file", () => {
    const { folder, compiler } = compilerOf({ "Main.as": classFile("Main", "trace(first);"), "art.swf": linking({}) });
    const change = (name: string, content: string | Uint8Array) => {
      writeFileSync(join(folder, name), content);
      compiler.invalidate(join(folder, name));
      return compiler.build();
    };
    expect(compiler.build().ok).toBe(false);
    expect(change("art.swf", s.swf([[s.clip(2, []), s.place(1, 2, { name: "first" })]])).ok).toBe(true);
    const { modules } = change("Main.as", classFile("Main", "trace(first.y);"));
    expect(modules.find(({ modulePath }) => modulePath === "Main").code).toMatch(
      /placedChild[^]*first\.y[^]*linkSymbol/,
    );
  });
});

describe("[Embed]", () => {
  const skins = linking({ Lamp: 3, Bulb: 2 });

  test("takes symbols and fonts from a SWF", async () => {
    const members = `[Embed(source="skins.swf", symbol="Lamp")] private var Lamp:Class;
      [Embed(source="skins.swf#Bulb")] private var Bulb:Class;
      [Embed(source="skins.swf", fontName="Blocks")] private var Blocks:Class;`;
    const body =
      "trace(new Lamp().totalFrames, new Bulb() is MovieClip, new Bulb().width, Font.enumerateFonts()[0].fontName);";
    const files = { "Main.as": classFile("Main", body, members), "skins.swf": skins };
    expect(await play(files)).toMatchObject({ errors: [], lines: ["3 false 10 Blocks"] });
  });

  test("lists the symbols when one is not there", () => {
    const Main = classFile("Main", "", '[Embed(source="skins.swf", symbol="Lump")] private var Lump:Class;');
    const { diagnostics } = compilerOf({ "Main.as": Main, "skins.swf": skins }).compiler.check();
    expect(diagnostics).toMatchObject([{ code: "symbol-not-found", hint: "It has Blocks, Lamp, Bulb." }]);
  });
});

describe("Loader", () => {
  const loading = (body: string) =>
    classFile(
      "Main",
      `var loader:Loader = new Loader(), info:LoaderInfo = loader.contentLoaderInfo;
      info.addEventListener("complete", function (e:Event):void { ${body} });
      info.addEventListener("ioError", function (e:IOErrorEvent):void { trace(e.errorID); });
      addChild(loader);
      loader.load(new URLRequest("level.swf"));`,
    );
  const level = s.swf([
    [...libraryFrames[0], s.place(1, 6, { name: "tiles" }), s.place(2, 3, { name: "lamp", x: 50 })],
  ]);

  test("plays a SWF of art, and keeps its classes in a domain of its own", async () => {
    const body = `var Lamp:Class = info.applicationDomain.getDefinition("ui.Lamp") as Class;
      trace(new Lamp().bulb, ApplicationDomain.currentDomain.hasDefinition("ui.Lamp"), info.width);
      addEventListener("enterFrame", function (e:Event):void { trace(Object(loader.content).lamp.currentFrame); });`;
    const { lines, errors, pixel } = await play({ "Main.as": loading(body), "level.swf": level }, { frames: 4 });
    expect([lines[0], new Set(lines.slice(1)), errors]).toEqual(["[object Bulb] false 100", new Set(["1"]), []]);
    expect(pixel(5, 5)).toBe(0x00ff00);
  });

  test("runs the first frame's script inside the Loader, before complete", async () => {
    const methods = { frame1: { code: call(member(member(THIS, "parent"), "parent"), "greet") } };
    const code = abc({ name: "Level", base: "flash.display.MovieClip", construct: registering(1), methods });
    const Main = loading(`trace("complete");`).replace("public function", `$& greet():void { trace("script"); } $&`);
    const files = { "Main.as": Main, "level.swf": s.swf([[s.code(code), s.links({ Level: 0 })]]) };
    expect(await play(files, { frames: 3 })).toMatchObject({ lines: ["script", "complete"], errors: [] });
  });

  test("runs a script that names a clip's own members without this", async () => {
    const methods = { frame1: { code: [0x5e, "rotation", literal(90), 0x61, "rotation"] } };
    const code = abc({ name: "Level", base: "flash.display.MovieClip", construct: registering(1), methods });
    const level = s.swf([[s.code(code), s.links({ Level: 0 })]]);
    const files = { "Main.as": loading("trace(loader.content.rotation);"), "level.swf": level };
    expect(await play(files, { frames: 3 })).toMatchObject({ lines: ["90"], errors: [] });
  });

  test("takes parameters from the address, or else from the context, which may name a parent too", async () => {
    const run = async (args: string) => {
      const Main = loading("trace(info.parameters.n, loader.content.parent);")
        .replace(`new URLRequest("level.swf")`, args)
        .replace(
          "addChild(loader);",
          `var context:LoaderContext = new LoaderContext();
        context.parameters = { n: "2" }; context.requestedContentParent = this;`,
        );
      return (await play({ "Main.as": Main, "level.swf": level }, { frames: 3 })).lines;
    };
    expect(await run(`new URLRequest("level.swf?n=1")`)).toEqual(["1 [object Loader]"]);
    expect(await run(`new URLRequest("level.swf?n=1"), context`)).toEqual(["2 [object Main]"]);
  });

  test("refuses parameters that aren't strings, and a SWF's bytes when the context forbids them", async () => {
    const body = `var context:LoaderContext = new LoaderContext();
      context.allowCodeImport = false;
      try { new Loader().loadBytes(info.bytes, context); } catch (refusal:SecurityError) { trace(refusal.errorID); }
      context.parameters = { n: 1 };
      try { loader.load(new URLRequest("level.swf"), context); } catch (error:Error) { trace(error.errorID); }`;
    const { lines } = await play({ "Main.as": loading(body), "level.swf": level }, { frames: 3 });
    expect(lines).toEqual(["3226", "2196"]);
  });

  test("stops a SWF's sounds in unloadAndStop", async () => {
    const hum = s.swf([[s.pcmSound(1, Array(44100).fill(16384)), s.startSound(1)]]);
    const listen = "SoundMixer.computeSpectrum(mix); trace(mix.readFloat());";
    const body = `var mix:ByteArray = new ByteArray(); ${listen} loader.unloadAndStop(); ${listen}`;
    const { lines } = await play({ "Main.as": loading(body), "level.swf": hum }, { frames: 3 });
    expect(lines).toEqual(["0.5", "0"]);
  });

  test("reports a damaged SWF as an ioError", async () => {
    const { lines } = await play({ "Main.as": loading(""), "level.swf": level.subarray(0, 200) }, { frames: 3 });
    expect(lines).toEqual(["2124"]);
  });
});

test("a class and a child may have any name that AS3 can spell", async () => {
  const frame = [
    s.rectangle(1, 10, 10, s.solid(0)),
    s.clip(2, [s.place(1, 1)]),
    s.clip(3, [s.place(1, 2, { name: "ปุ่ม" })]),
  ];
  const art = s.swf([[...frame, s.links({ दरवाज़ा: 3 })]]);
  const Main = classFile("Main", "trace(new दरवाज़ा().ปุ่ม.width);");
  expect(await play({ "Main.as": Main, "art.swf": art })).toMatchObject({ lines: ["10"], diagnostics: [] });
});
