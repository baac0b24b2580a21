import { createCanvas, loadImage } from "@napi-rs/canvas";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BitmapData } from "../../runtime-shim/flash/display/BitmapData.js";
import { PNGEncoderOptions } from "../../runtime-shim/flash/display/PNGEncoderOptions.js";
import { ColorTransform } from "../../runtime-shim/flash/geom/ColorTransform.js";
import { Matrix } from "../../runtime-shim/flash/geom/Matrix.js";
import { Point } from "../../runtime-shim/flash/geom/Point.js";
import { Rectangle } from "../../runtime-shim/flash/geom/Rectangle.js";
import { linkImage } from "../../runtime-shim/player/pixels/linkedImages.js";
import { premultiply } from "../../runtime-shim/player/pixels/pixel.js";
import { bitmapOf, BLUE, CLEAR, GREEN, ORIGIN, RED, rowsOf } from "./support.js";

describe("pixels", () => {
  test("premultiplying rounds each channel to the nearest", () => {
    const wrong = [];
    for (let color = 0; color < 65536; color++) {
      const [alpha, value] = [color >> 8, color & 0xff];
      const expected = (alpha << 24) | (Math.round((value * alpha) / 255) * 0x010101);
      if (premultiply((alpha << 24) | (value * 0x010101)) !== expected) wrong.push(color);
    }
    expect(wrong).toEqual([]);
  });

  test("a faint colour loses precision, and a clear one is lost", () => {
    expect(rowsOf(bitmapOf([[0x10804020, 0x00ffffff]]))).toEqual([[0x107f4020, 0]]);
    expect(rowsOf(bitmapOf([[0x10804020]], false))).toEqual([[0xff804020]]);
  });

  test("a bad size and a disposed bitmap are #2015", () => {
    expect(() => new BitmapData(0, 5)).toThrow("#2015");
    const bitmap = new BitmapData(1, 1);
    bitmap.dispose();
    expect(() => bitmap.width).toThrow("#2015");
  });

  test("each instance of a linked class gets its own copy of the image", () => {
    class Linked extends BitmapData {}
    const image = bitmapOf([[RED, BLUE]]).$surface;
    linkImage(Linked, () => image);
    new Linked(0, 0).setPixel32(0, 0, GREEN);
    expect(rowsOf(new Linked(9, 9))).toEqual([[RED, BLUE]]);
  });

  test("setPixels keeps what it wrote before the bytes ran out", () => {
    const bytes = bitmapOf([[RED]]).getPixels(new Rectangle(0, 0, 1, 1));
    bytes.position = 0;
    const bitmap = bitmapOf([[BLUE, BLUE]]);
    expect(() => bitmap.setPixels(bitmap.rect, bytes)).toThrow("#2030");
    expect(rowsOf(bitmap)).toEqual([[RED, BLUE]]);
  });

  test("a PNG decodes to the same pixels", async () => {
    const bitmap = new BitmapData(7, 3, false);
    bitmap.noise(5);
    const context = createCanvas(7, 3).getContext("2d");
    context.drawImage(await loadImage(Buffer.from(bitmap.encode(bitmap.rect, new PNGEncoderOptions()).$bytes)), 0, 0);
    expect(new Int32Array(context.getImageData(0, 0, 7, 3).data.buffer)).toEqual(bitmap.$surface.pixels);
  });
});

describe("copying", () => {
  test("copyPixels clips to both bitmaps, even within one", () => {
    const place = fc.integer({ min: -8, max: 55 });
    const property = fc.property(
      place,
      place,
      place,
      place,
      place,
      place,
      fc.boolean(),
      (x, y, width, height, toX, toY, same) => {
        const source = new BitmapData(50, 12);
        source.noise(3);
        const target = same ? source : new BitmapData(45, 14, true, 0);
        const [before, expected] = [rowsOf(source), rowsOf(target)];
        expected.forEach((row, atY) =>
          row.forEach((old, atX) => {
            const [across, down] = [atX - toX, atY - (toY % 9)];
            if (across >= 0 && across < width && down >= 0 && down < height)
              row[atX] = before[(y % 9) + down]?.[x + across] ?? old;
          }),
        );
        target.copyPixels(source, new Rectangle(x, y % 9, width, height), new Point(toX, toY % 9));
        expect(rowsOf(target)).toEqual(expected);
      },
    );
    fc.assert(property, { seed: 2 });
  });

  test("alpha is merged when asked, and always onto an opaque bitmap", () => {
    const copied = (transparent, merge) => {
      const target = bitmapOf([[BLUE]], transparent);
      target.copyPixels(bitmapOf([[0x80ff0000]]), target.rect, ORIGIN, null, null, merge);
      return target.getPixel32(0, 0);
    };
    expect([copied(true, false), copied(true, true), copied(false, false)]).toEqual([
      0x80ff0000, 0xff80007f, 0xff80007f,
    ]);
  });

  test("an alpha bitmap cuts the copy out", () => {
    const target = bitmapOf([[BLUE, BLUE]]);
    target.copyPixels(
      bitmapOf([[RED, RED]]),
      target.rect,
      ORIGIN,
      bitmapOf([[CLEAR, CLEAR, GREEN]]),
      new Point(1, 0),
      true,
    );
    expect(rowsOf(target)).toEqual([[BLUE, RED]]);
  });

  test("channels are copied, merged, mapped and tested", () => {
    const source = bitmapOf([[0xff102030]]);
    const after = (change) => {
      const target = bitmapOf([[0xff505050]]);
      change(target);
      return target.getPixel32(0, 0);
    };
    expect(after((target) => target.copyChannel(source, source.rect, ORIGIN, 1, 4))).toBe(0xff505010);
    expect(after((target) => target.merge(source, source.rect, ORIGIN, 256, 128, 0, 0))).toBe(0xff103850);
    expect(after((target) => target.paletteMap(source, source.rect, ORIGIN, Object.assign([], { 16: 1 })))).toBe(
      0xff002031,
    );
    expect(after((target) => target.threshold(source, source.rect, ORIGIN, ">", 0x1f00, RED, 0xff00))).toBe(RED);
    expect(after((target) => target.threshold(source, source.rect, ORIGIN, ">", 0x2000, RED, 0xff00, true))).toBe(
      0xff102030,
    );
  });

  test("repeated dissolves reach every pixel", () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 70 }),
      fc.integer({ min: 1, max: 70 }),
      fc.integer(),
      (width, height, seed) => {
        const bitmap = new BitmapData(width, height, true, 0);
        for (let step = 0; step < 4; step++)
          seed = bitmap.pixelDissolve(bitmap, bitmap.rect, ORIGIN, seed, Math.ceil((width * height) / 4), RED);
        expect(bitmap.$surface.pixels.includes(0)).toBe(false);
      },
    );
    fc.assert(property, { seed: 3 });
  });
});

describe("painting", () => {
  test("a flood doesn't pass corners", () => {
    const bitmap = bitmapOf([
      [RED, RED, BLUE],
      [RED, BLUE, RED],
    ]);
    bitmap.floodFill(0, 1, GREEN);
    expect(rowsOf(bitmap)).toEqual([
      [GREEN, GREEN, BLUE],
      [GREEN, BLUE, RED],
    ]);
  });

  test("a colour transform spares clear pixels, and raising alpha alone does nothing", () => {
    const bitmap = bitmapOf([[CLEAR, 0x80ff0000]]);
    bitmap.colorTransform(bitmap.rect, new ColorTransform(1, 1, 1, 2));
    expect(rowsOf(bitmap)).toEqual([[CLEAR, 0x80ff0000]]);
    bitmap.colorTransform(bitmap.rect, new ColorTransform(0.5, 1, 1, 1, 0, 0, 9, 200));
    expect(rowsOf(bitmap)).toEqual([[CLEAR, 0xff7f0009]]);
  });

  test("noise is the minimal standard generator's sequence", () => {
    const bitmap = new BitmapData(1, 1);
    bitmap.noise(1);
    expect(bitmap.getPixel(0, 0)).toBe(((16807 % 256) << 16) | ((282475249 % 256) << 8) | (1622650073 % 256));
  });

  test("Perlin noise is level on its lattice, and an offset slides it", () => {
    const [plain, slid] = [null, [new Point(3, 0)]].map((offsets) => {
      const bitmap = new BitmapData(16, 4, false);
      bitmap.perlinNoise(8, 8, 1, 7, false, true, 7, true, offsets);
      return rowsOf(bitmap);
    });
    expect([plain[0][0], plain[0][8]]).toEqual([0xff7f7f7f, 0xff7f7f7f]);
    expect(new Set(plain[2]).size).toBeGreaterThan(8);
    expect(slid[2].slice(0, 13)).toEqual(plain[2].slice(3));
  });

  test("draw mirrors, turns and scales without losing a pixel", () => {
    const drawn = (width, height, matrix, clip = null) => {
      const target = new BitmapData(width, height, true, 0);
      target.draw(bitmapOf([[RED, BLUE]]), matrix, null, null, clip);
      return rowsOf(target);
    };
    expect(drawn(2, 1, new Matrix(-1, 0, 0, 1, 2, 0))).toEqual([[BLUE, RED]]);
    expect(drawn(1, 2, new Matrix(0, 1, -1, 0, 1, 0))).toEqual([[RED], [BLUE]]);
    expect(drawn(4, 1, new Matrix(2, 0, 0, 1), new Rectangle(1, 0, 9, 9))).toEqual([[CLEAR, RED, BLUE, BLUE]]);
    expect(drawn(4, 1, new Matrix(1, 0, 0, 1, 1, 0), new Rectangle(2, 0, 9, 9))).toEqual([[CLEAR, CLEAR, BLUE, CLEAR]]);
  });

  test.each([
    ["add", 0xffffc0c0],
    ["multiply", 0xff602000],
    ["difference", 0xff4040c0],
    ["darken", 0xff804000],
    ["erase", 0],
  ])("draw blends by %s", (mode, expected) => {
    const target = bitmapOf([[0xff8080c0]]);
    target.draw(bitmapOf([[0xffc04000]]), null, null, mode);
    expect(target.getPixel32(0, 0)).toBe(expected);
  });
});

describe("questions", () => {
  const bitmap = bitmapOf([
    [CLEAR, 0x40ff0000],
    [CLEAR, BLUE],
  ]);

  test("hitTest goes by alpha", () => {
    expect([0x40, 0x41].map((alpha) => bitmap.hitTest(new Point(10, 10), alpha, new Point(11, 10)))).toEqual([
      true,
      false,
    ]);
    expect([0, 1].map((x) => bitmap.hitTest(ORIGIN, 1, bitmap, new Point(x, 0)))).toEqual([true, false]);
    expect(() => bitmap.hitTest(ORIGIN, 1, {})).toThrow("#2005");
  });

  test("bounds, counts and differences", () => {
    expect(`${bitmap.getColorBoundsRect(0xff000000, 0, false)}`).toBe("(x=1, y=0, w=1, h=2)");
    expect(bitmap.histogram()[3][0]).toBe(2);
    expect([bitmap.compare(bitmap.clone()), bitmap.compare(bitmapOf([[RED]]))]).toEqual([0, -3]);
    expect(rowsOf(bitmapOf([[0xff102030, RED]]).compare(bitmapOf([[0xff201010, 0x7fff0000]])))).toEqual([
      [0xfff01020, 0x80ffffff],
    ]);
  });
});
