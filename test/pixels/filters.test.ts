import { expect, test } from "vitest";
import { BitmapData } from "../../runtime-shim/flash/display/BitmapData.js";
import { BevelFilter } from "../../runtime-shim/flash/filters/BevelFilter.js";
import { BlurFilter } from "../../runtime-shim/flash/filters/BlurFilter.js";
import { ColorMatrixFilter } from "../../runtime-shim/flash/filters/ColorMatrixFilter.js";
import { ConvolutionFilter } from "../../runtime-shim/flash/filters/ConvolutionFilter.js";
import { DisplacementMapFilter } from "../../runtime-shim/flash/filters/DisplacementMapFilter.js";
import { DropShadowFilter } from "../../runtime-shim/flash/filters/DropShadowFilter.js";
import { GlowFilter } from "../../runtime-shim/flash/filters/GlowFilter.js";
import { GradientGlowFilter } from "../../runtime-shim/flash/filters/GradientGlowFilter.js";
import { Rectangle } from "../../runtime-shim/flash/geom/Rectangle.js";
import { bitmapOf, BLUE, CLEAR, GREEN, ORIGIN, RED, rowsOf } from "./support.js";

function filtered(row, filter) {
  const bitmap = bitmapOf([row]);
  bitmap.applyFilter(bitmap, bitmap.rect, ORIGIN, filter);
  return rowsOf(bitmap)[0];
}

test("settings are cut to what Flash stores, and a clone is independent", () => {
  const glow = new GlowFilter(0xff123456, 0.3, 300, -1, 1.001, 99);
  expect([glow.color, glow.alpha, glow.blurX, glow.blurY, glow.strength, glow.quality]).toEqual([
    0x123456,
    76 / 255,
    255,
    0,
    1,
    15,
  ]);
  glow.clone().blurX = 1;
  expect(glow.blurX).toBe(255);
  expect(new GradientGlowFilter(0, 0, [1, 2], [0], [0, 9, 9]).alphas).toEqual([0, 1]);
});

test("a blur is a box whose ends count in part", () => {
  const alphas = (width) => filtered([0, 0, RED, 0, 0], new BlurFilter(width, 0)).map((color) => color >>> 24);
  expect(alphas(3)).toEqual([0, 85, 85, 85, 0]);
  expect(alphas(4)).toEqual([31, 63, 63, 63, 31]);
  expect(`${new BitmapData(50, 50).generateFilterRect(new Rectangle(10, 10, 5, 5), new BlurFilter())}`).toBe(
    "(x=8, y=8, w=9, h=9)",
  );
});

test("a shadow lies under, instead of, or inside its object", () => {
  const shadow = (settings) =>
    filtered([RED, RED, CLEAR], Object.assign(new DropShadowFilter(1, 0, 0x0000ff, 1, 0, 0), settings));
  expect(shadow({})).toEqual([RED, RED, BLUE]);
  expect(shadow({ knockout: true })).toEqual([CLEAR, CLEAR, BLUE]);
  expect(shadow({ hideObject: true })).toEqual([CLEAR, BLUE, BLUE]);
  expect(shadow({ inner: true })).toEqual([BLUE, RED, CLEAR]);
});

test("glows spread, and a bevel lights the side that faces its angle's source", () => {
  expect(filtered([0, 0, RED], new GlowFilter(0x00ff00, 1, 3, 0, 3))).toEqual([CLEAR, GREEN, RED]);
  expect(filtered([0, 0, RED], new GradientGlowFilter(0, 0, [0, 0xff], [0, 1], [0, 85], 3, 0, 1, 1, "outer"))).toEqual([
    CLEAR,
    BLUE,
    RED,
  ]);
  expect(filtered([RED, RED, RED], new BevelFilter(1, 0, 0x00ff00, 1, 0x0000ff, 1, 0, 0))).toEqual([GREEN, RED, BLUE]);
});

test("a colour matrix works on straight colours, with holes as zero", () => {
  expect(filtered([0x80ff0000], new ColorMatrixFilter(Object.assign([], { 5: 1, 18: 1 })))).toEqual([0x8000ff00]);
});

test("beyond the edge, a convolution sees the edge or its colour", () => {
  expect(filtered([RED, GREEN], new ConvolutionFilter(3, 1, [1, 0, 0]))).toEqual([RED, RED]);
  expect(filtered([RED, GREEN], new ConvolutionFilter(3, 1, [1, 0, 0], 1, 0, true, false, 0xff, 1))).toEqual([
    BLUE,
    RED,
  ]);
});

test.each([
  ["wrap", RED],
  ["clamp", BLUE],
  ["ignore", BLUE],
  ["color", 0xff123456],
])("displacement in the mode %s", (mode, last) => {
  const map = new BitmapData(3, 1, false, 0xc00000);
  expect(filtered([RED, GREEN, BLUE], new DisplacementMapFilter(map, null, 1, 1, 4, 0, mode, 0x123456, 1))).toEqual([
    GREEN,
    BLUE,
    last,
  ]);
});

test("a blur fades a transparent bitmap's edges, and leaves an opaque one's", () => {
  const corners = [true, false].map((transparent) => {
    const bitmap = new BitmapData(4, 4, transparent, RED);
    bitmap.applyFilter(bitmap, bitmap.rect, ORIGIN, new BlurFilter(3, 3));
    return bitmap.getPixel32(3, 3);
  });
  expect(corners).toEqual([0x71ff0000, RED]);
});
