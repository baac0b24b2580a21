import { describe, expect, test } from "vitest";
import { Bitmap } from "../../runtime-shim/flash/display/Bitmap.js";
import { BitmapData } from "../../runtime-shim/flash/display/BitmapData.js";
import { Shape } from "../../runtime-shim/flash/display/Shape.js";
import { Sprite } from "../../runtime-shim/flash/display/Sprite.js";
import { GlowFilter } from "../../runtime-shim/flash/filters/GlowFilter.js";
import { ColorTransform } from "../../runtime-shim/flash/geom/ColorTransform.js";
import { Matrix } from "../../runtime-shim/flash/geom/Matrix.js";
import { PerspectiveProjection } from "../../runtime-shim/flash/geom/PerspectiveProjection.js";
import { Point } from "../../runtime-shim/flash/geom/Point.js";
import { Rectangle } from "../../runtime-shim/flash/geom/Rectangle.js";
import fc from "fast-check";
import { vectorOf } from "../../runtime-shim/as3/vectors/vectorType.js";
import { box, newStage } from "./support.js";

function shapeOf(draw) {
  const shape = new Shape();
  draw(shape.graphics);
  return shape;
}

/** Red on the left and blue on the right. */
function twoPixels() {
  const image = new BitmapData(2, 1, false, 0xff0000);
  image.setPixel(1, 0, 0x0000ff);
  return image;
}

describe("fills and lines", () => {
  test.each([
    ["pad", "ffffff"],
    ["repeat", "000000"],
    ["reflect", "ffffff"],
  ])("a gradient spreads by %s", (spread, beyond) => {
    const { stage, colors } = newStage();
    const matrix = new Matrix();
    matrix.createGradientBox(40, 40);
    stage.addChild(
      shapeOf((graphics) => {
        graphics.beginGradientFill(
          "linear",
          [0, 0, 0xffffff, 0xffffff],
          [1, 1, 1, 1],
          [0, 100, 150, 255],
          matrix,
          spread,
        );
        graphics.drawRect(0, 0, 100, 100);
      }),
    );
    expect(colors([5, 5], [35, 5], [45, 5], [75, 5])).toEqual([
      "000000",
      "ffffff",
      beyond,
      spread === "reflect" ? "000000" : "ffffff",
    ]);
  });

  test.each([
    [true, "ff0000"],
    [false, "0000ff"],
  ])("a bitmap fill with repeat %s goes on beyond the bitmap", (repeat, beyond) => {
    const { stage, colors } = newStage();
    stage.addChild(
      shapeOf((graphics) => {
        graphics.beginBitmapFill(twoPixels(), new Matrix(10, 0, 0, 10), repeat);
        graphics.drawRect(0, 0, 50, 50);
      }),
    );
    expect(colors([5, 5], [15, 5], [25, 30])).toEqual(["ff0000", "0000ff", beyond]);
  });

  test("triangles carry a texture", () => {
    const { stage, colors } = newStage();
    stage.addChild(
      shapeOf((graphics) => {
        graphics.beginBitmapFill(twoPixels());
        graphics.drawTriangles(vectorOf(Number, [0, 0, 80, 0, 0, 80]), null, vectorOf(Number, [1, 0, 0, 0, 1, 1]));
      }),
    );
    expect(colors([10, 5], [60, 5], [70, 70])).toEqual(["0000ff", "ff0000", "ffffff"]);
  });

  test("a hairline stays one crisp pixel at any scale, and endFill closes it", () => {
    const { stage, colors } = newStage();
    const shape = stage.addChild(
      shapeOf((graphics) => {
        graphics.lineStyle(0, 0);
        graphics.beginFill(0xff0000);
        graphics.moveTo(1, 1);
        for (const [x, y] of [
          [5, 1],
          [5, 5],
          [1, 5],
        ])
          graphics.lineTo(x, y);
        graphics.endFill();
      }),
    );
    shape.scaleX = shape.scaleY = 10;
    expect(colors([9, 30], [10, 30], [11, 30])).toEqual(["ffffff", "000000", "ff0000"]);
  });

  test("a scale9Grid keeps the size of corners", () => {
    const { stage, colors } = newStage();
    const panel = stage.addChild(box(0, 0, 30, 30));
    panel.addChild(box(0, 0, 5, 5, 0x0000ff, Shape));
    Object.assign(panel, { scale9Grid: new Rectangle(10, 10, 10, 10), scaleX: 3, scaleY: 3 });
    expect(colors([3, 3], [7, 7], [88, 88])).toEqual(["0000ff", "ff0000", "ff0000"]);
  });
});

describe("compositing", () => {
  test.each([
    ["add", "c0ff60"],
    ["subtract", "400020"],
    ["darken", "408020"],
    ["difference", "404020"],
    ["invert", "7f7fbf"],
    ["erase", "808040"],
  ])("blends by %s", (blendMode, result) => {
    const { stage, colors } = newStage();
    stage.addChild(box(0, 0, 50, 50, 0x808040));
    stage.addChild(box(0, 0, 20, 20, 0x40c020)).blendMode = blendMode;
    expect(colors([10, 10], [20, 20])).toEqual([result, "808040"]);
  });

  test("a layer fades as a whole, and can be erased", () => {
    const { stage, colors } = newStage();
    const layer = Object.assign(stage.addChild(box(0, 0, 50, 50, 0xff0000)), { blendMode: "layer", alpha: 0.5 });
    layer.addChild(box(0, 0, 20, 20, 0x0000ff));
    layer.addChild(box(30, 30, 10, 10)).blendMode = "erase";
    expect(colors([10, 10], [35, 35])).toEqual([expect.stringMatching(/^(7e7e|7f7f|8080)ff$/), "ffffff"]);
  });

  test("a mask's alpha counts only when both are cached", () => {
    const { stage, colors } = newStage();
    const mask = Object.assign(stage.addChild(box(0, 0, 20, 20)), { alpha: 0.5 });
    const masked = Object.assign(stage.addChild(box(0, 0, 50, 50, 0)), { mask });
    expect(colors([10, 10], [30, 30])).toEqual(["000000", "ffffff"]);
    mask.cacheAsBitmap = masked.cacheAsBitmap = true;
    expect(colors([10, 10], [30, 30])).toEqual([expect.stringMatching(/^(7f|80){3}$/), "ffffff"]);
  });

  test("colour transforms nest, over fills and bitmaps alike", () => {
    const { stage, colors } = newStage();
    const parent = stage.addChild(box(0, 10, 10, 10, 0xff0000));
    const bitmap = parent.addChild(Object.assign(new Bitmap(twoPixels()), { y: -10 }));
    parent.transform.colorTransform = new ColorTransform(0, 1, 1, 1, 0, 0x20);
    bitmap.transform.colorTransform = new ColorTransform(1, 1, 1, 1, 0, 0x10);
    expect(colors([5, 15], [0, 0], [1, 0])).toEqual(["002000", "003000", "0030ff"]);
  });

  test("draw() sets aside its source's matrix, but not that of the mask", () => {
    newStage();
    const source = Object.assign(box(20, 20, 30, 30), { mask: box(5, 5, 10, 10) });
    const image = new BitmapData(50, 50, true, 0);
    image.draw(source);
    expect(`${image.getColorBoundsRect(0xffffffff, 0xffff0000)}`).toBe("(x=5, y=5, w=10, h=10)");
  });
});

describe("drawing again", () => {
  test("leaves alone what didn't change", () => {
    const { stage, canvas, colors, draw } = newStage();
    const mover = stage.addChild(box(0, 0, 10, 10));
    draw();
    const context = canvas.getContext("2d");
    const mark = context.createImageData(1, 1);
    mark.data.set([1, 2, 3, 255]);
    context.putImageData(mark, 80, 80);
    mover.x = 20;
    expect(colors([5, 5], [25, 5], [80, 80])).toEqual(["ffffff", "ff0000", "010203"]);
  });

  test("filters an object that only moves once", () => {
    const { stage, draw } = newStage();
    const parent = stage.addChild(new Sprite());
    const glowing = Object.assign(parent.addChild(box(10, 10, 10, 10)), { filters: [new GlowFilter()] });
    const timesFiltered = (change) => (change(), draw(), glowing.$node.layer.version);
    const changes = [
      () => {},
      () => glowing.x++,
      () => parent.y++,
      () => (glowing.alpha = 0.5),
      () => (glowing.rotation = 5),
    ];
    expect(changes.map(timesFiltered)).toEqual([1, 1, 1, 1, 2]);
  });

  test("gives what drawing afresh does, after any changes", () => {
    const changes = [
      (a, _, n) => (a.x = n),
      (a, _, n) => (a.y = n),
      (a, _, n) => (a.scaleX = 1 + (n % 3)),
      (a, _, n) => (a.rotation = (n % 4) * 90),
      (a) => (a.visible = !a.visible),
      (a, _, n) => (a.alpha = (n % 3) / 2),
      (a, _, n) => (a.filters = n % 3 ? [new GlowFilter()] : []),
      (a) => (a.cacheAsBitmap = !a.cacheAsBitmap),
      (a, _, n) => (a.blendMode = ["normal", "layer", "multiply", "erase"][n % 4]),
      (a, _, n) => (a.scrollRect = n % 3 ? new Rectangle(n % 7, 0, 15, 15) : null),
      (a, _, n) => (a.opaqueBackground = n % 2 ? 0x00ff00 : null),
      (a, b, n) =>
        (a.mask = n % 4 && !a.contains?.(b) && !b.contains?.(a) && a !== b && !b.mask && !a.$maskee ? b : null),
      (a, b) => a.addChild && a !== b && !b.contains?.(a) && a.addChild(b),
      (a) => a.parent?.removeChild(a),
      (a) => a.parent?.setChildIndex(a, 0),
      (a, _b, _n, stage) => stage.addChild(a),
      (a, _, n) => (a.graphics ? a.graphics.clear() : a.bitmapData.fillRect(a.bitmapData.rect, n * 3000)),
      (a, _, n) => (a.graphics?.beginFill(n * 2000), a.graphics?.drawRect(n % 9, n % 5, 12, 12)),
    ];
    const step = fc.tuple(fc.nat(changes.length - 1), fc.nat(5), fc.nat(5), fc.nat(70));
    const frames = fc.array(fc.array(step, { maxLength: 3 }), { minLength: 12, maxLength: 12 });
    const play = (script, drawsEachFrame) => {
      const { stage, draw } = newStage(160, 160);
      const objects = [0, 1, 2, 3].map((i) => box(i * 12, i * 9, 20, 20, 0x3311cc << i));
      objects.push(new Bitmap(new BitmapData(15, 15, false, 0xff8800)), box(5, 5, 9, 9, 0x008888, Shape));
      objects.forEach((object, i) => (i < 3 ? stage : objects[i - 3]).addChild(object));
      for (const steps of script) {
        if (drawsEachFrame) draw();
        for (const [change, a, b, n] of steps) changes[change](objects[a], objects[b], n, stage);
      }
      return draw();
    };
    const agrees = (script) => {
      const afresh = play(script, false);
      return play(script, true).every((value, at) => Math.abs(value - afresh[at]) <= 2);
    };
    fc.assert(fc.property(frames, agrees), { seed: 4, numRuns: Number(process.env.AS3TS_SCENES ?? 60) });
  });
});

test("a change of perspective alone is drawn", () => {
  const { stage, colors } = newStage();
  stage.addChild(Object.assign(box(40, 40, 20, 20), { z: 96 }));
  expect(colors([50, 50], [25, 25])).toEqual(["ff0000", "ffffff"]);
  const projection = new PerspectiveProjection();
  projection.projectionCenter = new Point(0, 0);
  stage.transform.perspectiveProjection = projection;
  expect(colors([50, 50], [25, 25])).toEqual(["ffffff", "ff0000"]);
  stage.transform.perspectiveProjection.projectionCenter = new Point(50, 50);
  expect(colors([50, 50], [25, 25])).toEqual(["ff0000", "ffffff"]);
});
