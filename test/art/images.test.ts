import { createCanvas } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { classFile, play } from "./support.js";
import * as s from "./swfWriter.js";

const canvas = createCanvas(64, 64);
const context = canvas.getContext("2d");
for (let x = 0; x < 64; x++) {
  context.fillStyle = `hsl(${x * 37}, 100%, 50%)`;
  context.fillRect(x, x % 7, 1, 50);
}

test.each(["png", "jpeg", "gif"])("a %s that is cut short is an ioError under Node too", async (format) => {
  const whole = await canvas.encode(format as "png");
  const body = `for each (var name:String in ["whole", "cut"]) {
    var loader:Loader = new Loader();
    loader.name = name;
    for each (var type:String in ["complete", "ioError"])
      loader.contentLoaderInfo.addEventListener(type, function (e:Event):void { trace(e.target.loader.name, e.type); });
    loader.load(new URLRequest(name));
  }`;
  const files = { "Main.as": classFile("Main", body), whole, cut: whole.subarray(0, -30) };
  expect((await play(files, { frames: 3 })).lines.sort()).toEqual(["cut ioError", "whole complete"]);
});

test("a SWF's JPEG needs no end mark", async () => {
  const jpeg = s.tag(21, s.u16(1), [...canvas.toBuffer("image/jpeg").subarray(0, -2)]);
  const Main = classFile("Main", "trace(new Photo().width);");
  const { lines, errors } = await play({ "Main.as": Main, "art.swf": s.swf([[jpeg, s.links({ Photo: 1 })]]) });
  expect([lines, errors]).toEqual([["64"], []]);
});
