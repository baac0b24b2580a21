import { createCanvas, Path2D } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { BitmapData } from "../../runtime-shim/flash/display/BitmapData.js";
import { Font } from "../../runtime-shim/flash/text/Font.js";
import { registerTrueTypeFont } from "../../runtime-shim/player/text/fontRegistry.js";
import { fakePlayer } from "../support/fakePlayer.js";
import { tinyFont, zeros } from "../support/tinyFont.js";
import { fieldWith } from "./support.js";

class Tiny extends Font {}
registerTrueTypeFont({ name: "Tiny", bold: true }, tinyFont(), Tiny);

function pictureOf(field) {
  Object.assign(fakePlayer().player.host, {
    createCanvas: (width, height) => createCanvas(width, height),
    createPath: () => new Path2D(),
  });
  const bitmap = new BitmapData(12, 10, true, 0);
  bitmap.draw(field);
  const shade = (color) => (color === 0 ? "." : color === 0xff000000 ? "#" : "?");
  return zeros(10).map((_, y) =>
    zeros(12)
      .map((_, x) => shade(bitmap.getPixel32(x, y)))
      .join(""),
  );
}

test("a pixel font comes out crisp, inside a border one pixel wide", () => {
  expect(pictureOf(fieldWith({ text: "ab", border: true, width: 11, height: 9 }, { font: "tiny", size: 8 }))).toEqual([
    "############",
    "#..........#",
    "#..........#",
    "#.##..##...#",
    "#.##..##...#",
    "#.##..##...#",
    "#.##..##...#",
    "#..........#",
    "#..........#",
    "############",
  ]);
});

test("metrics and kerning come from the file", () => {
  const metrics = (kerning) => fieldWith({ text: "ab" }, { font: "Tiny", size: 16, kerning }).getLineMetrics(0);
  expect(metrics(false)).toMatchObject({ width: 14, ascent: 10, descent: 2 });
  expect(metrics(true).width).toBe(12);
});

test("a Font subclass describes its font, within its unicodeRange", () => {
  class Narrowed extends Font {}
  registerTrueTypeFont({ name: "Narrowed", unicodeRange: "U+0020,U+0062-U+007A" }, tinyFont(), Narrowed);
  expect([new Tiny().fontName, new Tiny().fontStyle, new Tiny().hasGlyphs("ab"), new Tiny().hasGlyphs("c")]).toEqual([
    "Tiny",
    "bold",
    true,
    false,
  ]);
  expect([new Narrowed().hasGlyphs("a"), new Narrowed().hasGlyphs("b")]).toEqual([false, true]);
});

test("a font that isn't embedded shows nothing, and a file that isn't a font is named", () => {
  expect(fieldWith({ text: "ab" }, { font: "Absent" }).textWidth).toBe(0);
  expect(() => registerTrueTypeFont({ name: "Junk" }, new Uint8Array(5))).toThrow('"Junk" is not a TrueType');
});
