import { expect, test } from "vitest";
import { classFile, play } from "./support.js";
import * as s from "./swfWriter.js";

const square = s.rectangle(1, 10, 10, s.solid(0xff0000));
const tracing = (...types: string[]) =>
  types
    .map((type) => `addEventListener("${type}", function (e:Event):void { trace("${type}", currentFrame); });`)
    .join("\n");

test("named children exist in the constructor, and later ones are null", async () => {
  const art = s.swf([
    [square, s.clip(2, [s.place(1, 1)]), s.place(1, 2, { name: "now", x: 5 })],
    [s.place(2, 2, { name: "later" })],
  ]);
  const Main = classFile("Main", "trace(now.x, now.width, later, numChildren);", "public var now:MovieClip;");
  expect(await play({ "Main.as": Main, "art.swf": art })).toMatchObject({ errors: [], lines: ["5 10 null 1"] });
});

test("a child's constructor sees its parent's initialised fields, and code before super() sees no children", async () => {
  const files = {
    "art.swf": s.swf([[s.clip(2, []), s.place(1, 2, { name: "kid" }), s.links({ Kid: 2 })]]),
    "Main.as": classFile(
      "Main",
      "trace(kid, numChildren, getChildAt(0)); super(); trace(kid, seen);",
      "public var seen:Array = [];",
    ),
    "Kid.as": classFile("Kid", "Main(parent).seen.push(name);"),
  };
  expect(await play(files)).toMatchObject({ errors: [], lines: ["null 1 null", "[object Kid] kid"] });
});

test("a frame goes: enterFrame, constructors, frameConstructed, scripts from the top, exitFrame", async () => {
  const script = (frame: number, line: string) =>
    `addFrameScript(${frame - 1}, function ():void { trace("${line}"); });`;
  const { lines } = await play(
    {
      "art.swf": s.swf([[s.clip(2, []), s.links({ Kid: 2 })], [s.place(1, 2)]]),
      "Main.as": classFile("Main", tracing("enterFrame", "frameConstructed", "exitFrame") + script(2, "main script")),
      "Kid.as": classFile("Kid", `trace("kid"); ${script(1, "kid script")}`),
    },
    { frames: 2 },
  );
  expect(lines.slice(2)).toEqual([
    "enterFrame 2",
    "kid",
    "frameConstructed 2",
    "main script",
    "kid script",
    "exitFrame 2",
  ]);
});

test("a jump back keeps the children that both frames have, and makes the others anew", async () => {
  const first = [s.clip(2, []), s.place(1, 2, { name: "stays", x: 1 }), s.place(2, 2, { name: "goes" })];
  const art = s.swf([
    first,
    [s.remove(2), s.place(1, undefined, { x: 9 }), s.place(2, 2, { name: "comes", ratio: 1 })],
  ]);
  const body = `var before:Array = [stays, goes];
    gotoAndStop(2); trace(stays.x, goes, comes);
    gotoAndStop(1); trace(stays == before[0], stays.x, goes == before[1], goes, comes);`;
  const { lines } = await play({ "Main.as": classFile("Main", body), "art.swf": art });
  expect(lines).toEqual(["9 null [object MovieClip]", "true 1 false [object MovieClip] null"]);
});

test("a timeline leaves alone what code has moved or reordered", async () => {
  const first = [s.clip(2, []), s.place(1, 2, { name: "moved" }), s.place(2, 2, { name: "raised" })];
  const art = s.swf([first, [s.place(1, undefined, { x: 9 }), s.remove(2)]]);
  const body = "moved.y = 3; setChildIndex(raised, 0); gotoAndStop(2); trace(moved.x, numChildren);";
  expect((await play({ "Main.as": classFile("Main", body), "art.swf": art })).lines).toEqual(["0 2"]);
});

test("a script's own jump waits until the script ends", async () => {
  const body = `addFrameScript(0, function ():void { gotoAndStop(3); trace("first", currentFrame); },
    2, function ():void { trace("third", currentFrame); });`;
  const { lines } = await play({ "Main.as": classFile("Main", body), "art.swf": s.swf([[], [], []]) }, { frames: 3 });
  expect(lines).toEqual(["first 1", "third 3"]);
});

test.each([
  [10, "[object MovieClip]"],
  [9, "undefined"],
])("in SWF %i, a child after a jump is %s", async (version, child) => {
  const art = s.swf(
    [[s.clip(2, [], [s.place(1, 3, { name: "inner" })]), s.clip(3, []), s.place(1, 2, { name: "box" })]],
    { version },
  );
  const { lines } = await play({
    "Main.as": classFile("Main", "box.gotoAndStop(2); trace(box.inner);"),
    "art.swf": art,
  });
  expect(lines).toEqual([child]);
});

test("frames count within their scene, and labels are found across scenes", async () => {
  const art = s.swf([[s.scenes({ intro: 1, game: 3 }, { start: 1, over: 4 })], [], [], []]);
  const body = `gotoAndStop("over"); trace(currentScene.name, currentFrame, currentLabel, currentLabels[0].frame);
    gotoAndStop(1); trace(currentScene.name, currentFrameLabel);
    prevScene(); trace(currentScene.name, currentScene.numFrames, totalFrames);
    try { gotoAndStop("lost"); } catch (e:ArgumentError) { trace(e.errorID); }
    try { gotoAndStop(1, "lost"); } catch (e:ArgumentError) { trace(e.errorID); }`;
  const { lines } = await play({ "Main.as": classFile("Main", body), "art.swf": art });
  expect(lines).toEqual(["game 2 over 2", "game null", "intro 2 4", "2109", "2108"]);
});

test("a clip that code makes plays off the stage, a frame behind", async () => {
  const art = s.swf([[s.clip(2, [], [], []), s.links({ Spinner: 2 })]]);
  const body =
    'var made:Spinner = new Spinner(); addEventListener("enterFrame", function (e:Event):void { trace(made.currentFrame); });';
  expect((await play({ "Main.as": classFile("Main", body), "art.swf": art }, { frames: 5 })).lines).toEqual([
    "1",
    "2",
    "3",
    "1",
  ]);
});

test("a button shows the state that the mouse gives it", async () => {
  const art = s.swf([[square, s.rectangle(2, 10, 10, s.solid(0x00ff00)), s.button(3, [1, 9], [2, 6]), s.place(1, 3)]]);
  const files = { "Main.as": classFile("Main"), "art.swf": art };
  expect((await play(files)).pixel(5, 5)).toBe(0xff0000);
  expect((await play(files, { frames: 2, input: [{ type: "MouseMove", pos: [5, 5] }] })).pixel(5, 5)).toBe(0x00ff00);
});

test("draws masks that move, morphs, bitmap fills, gradients and text", async () => {
  const shapes = [
    square,
    s.rectangle(2, 40, 5, s.solid(0x0000ff)),
    s.morph(3, [10, 0], [30, 0xfe0000]),
    s.bitmap(4, 2, [0xff00ff00, 0xff0000ff]),
    s.rectangle(5, 20, 10, s.bitmapFill(4, 10)),
    s.font(6, "Blocks", "A"),
    s.staticText(7, 6, 10, 0xff00ff, [0]),
    s.rectangle(8, 40, 5, s.gradient(0, 0xffffff, 40)),
  ];
  const first = [s.place(1, 1, { clipDepth: 3 }), s.place(2, 2), s.place(3, 2, { y: 5 }), s.place(4, 3, { y: 20 })];
  const rest = [s.place(5, 5, { y: 60 }), s.place(6, 7, { x: 50, y: 60 }), s.place(7, 8, { y: 80 })];
  const art = s.swf([
    [...shapes, ...first, ...rest],
    [s.place(1, undefined, { x: 20 }), s.place(4, undefined, { ratio: 32768 })],
  ]);
  const { pixel, errors } = await play({ "Main.as": classFile("Main"), "art.swf": art }, { frames: 2 });
  expect(errors).toEqual([]);
  expect([pixel(5, 2), pixel(25, 2), pixel(25, 7), pixel(35, 7)]).toEqual([0xffffff, 0x0000ff, 0x0000ff, 0xffffff]);
  expect([pixel(18, 38), pixel(22, 38)]).toEqual([0x7f0000, 0xffffff]);
  expect([pixel(5, 65), pixel(15, 65), pixel(55, 65)]).toEqual([0x00ff00, 0x0000ff, 0xff00ff]);
  expect(Math.abs((pixel(20, 82) & 0xff) - 0x80)).toBeLessThan(8);
});

test("a symbol without an end mark doesn't loop", async () => {
  const unended = s.tag(39, s.u16(2), s.u16(2), s.tag(1), s.tag(1));
  const art = s.swf([[unended, s.clip(3, [], []), s.place(1, 2, { name: "once" }), s.place(2, 3, { name: "loop" })]]);
  const body = `addEventListener("enterFrame", function (e:Event):void { trace(once.currentFrame, loop.currentFrame); });`;
  const { lines } = await play({ "Main.as": classFile("Main", body), "art.swf": art }, { frames: 4 });
  expect(lines).toEqual(["2 2", "2 1", "2 2"]);
});

test("the program has the size and version of its main timeline's SWF", async () => {
  const body = "trace(loaderInfo.bytesTotal, loaderInfo.swfVersion, stage.loaderInfo.bytesLoaded);";
  const art = s.swf([[square]], { compression: "C" });
  const { lines } = await play({ "Main.as": classFile("Main", body), "art.swf": art });
  expect(lines).toEqual([`${art.length} 10 ${art.length}`]);
});

test.each([
  [20, false],
  [60, true],
])("text of %i pixels with advanced anti-aliasing lies between pixels: %s", async (size, isBlended) => {
  const art = s.swf([
    [s.font(1, "Blocks", "A"), s.textField(2, 1, size, "A"), s.place(1, 2, { name: "field", x: 10.5 })],
  ]);
  const Main = classFile("Main", `field.height = 90; field.antiAliasType = "advanced";`);
  const { pixel } = await play({ "Main.as": Main, "art.swf": art });
  const edge = [10, 11].map((x) => pixel(x, 10));
  expect(edge).toContain(0);
  expect(edge.some((color) => color !== 0 && color !== 0xffffff)).toBe(isBlended);
});

test("a label tells its listeners each time that its frame is entered", async () => {
  const art = s.swf([[], [s.label("hit")], []]);
  const body = `currentLabels[0].addEventListener(Event.FRAME_LABEL, function (e:Event):void { trace(e.target.name, currentFrame); });`;
  const { lines } = await play({ "Main.as": classFile("Main", body), "art.swf": art }, { frames: 7 });
  expect(lines).toEqual(["hit 2", "hit 2"]);
});

test("a cue starts a sound again that code has stopped", async () => {
  const art = s.swf([[s.pcmSound(1, Array(44100).fill(16384)), s.startSound(1)], [s.startSound(1)]]);
  const body = `var mix:ByteArray = new ByteArray();
    SoundMixer.stopAll(); gotoAndStop(2); SoundMixer.computeSpectrum(mix); trace(mix.readFloat());`;
  expect(await play({ "Main.as": classFile("Main", body), "art.swf": art })).toMatchObject({ lines: ["0.5"] });
});

test("a clip with a scale grid shows the shape that a later frame swaps in", async () => {
  const frames = [[s.place(1, 1)], [s.place(1, 2, { move: true })]];
  const skin = [square, s.rectangle(2, 10, 10, s.solid(0x0000ff)), s.clip(3, ...frames), s.scaleGrid(3, 2, 2, 6, 6)];
  const body = "new BitmapData(10, 10).draw(skin); skin.gotoAndStop(2);";
  const { pixel } = await play({
    "Main.as": classFile("Main", body),
    "art.swf": s.swf([[...skin, s.place(1, 3, { name: "skin" })]]),
  });
  expect(pixel(5, 5)).toBe(0x0000ff);
});

test("a timeline leaves alone what code has dragged or put in 3D", async () => {
  const first = [s.clip(2, []), s.place(1, 2, { name: "dragged" }), s.place(2, 2, { name: "turned" })];
  const art = s.swf([first, [1, 2].map((depth) => s.place(depth, undefined, { x: 9 }))]);
  const body =
    "dragged.startDrag(); stopDrag(); turned.rotationZ = 45; gotoAndStop(2); trace(dragged.x, turned.rotation);";
  expect(await play({ "Main.as": classFile("Main", body), "art.swf": art })).toMatchObject({ lines: ["0 45"] });
});
