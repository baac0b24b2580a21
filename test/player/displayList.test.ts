import { describe, expect, test } from "vitest";
import { initBase } from "../../runtime-shim/as3/classes/construction.js";
import { DisplayObject } from "../../runtime-shim/flash/display/DisplayObject.js";
import { Shape } from "../../runtime-shim/flash/display/Shape.js";
import { Sprite } from "../../runtime-shim/flash/display/Sprite.js";
import { Point } from "../../runtime-shim/flash/geom/Point.js";
import { Rectangle } from "../../runtime-shim/flash/geom/Rectangle.js";
import { int } from "../../runtime-shim/as3/toplevel/int.js";
import { vectorOf } from "../../runtime-shim/as3/vectors/vectorType.js";
import { Video } from "../../runtime-shim/flash/media/Video.js";
import { box, errorIdOf, newStage } from "./support.js";

describe("properties", () => {
  test("are stored at Flash's precision", () => {
    const shape = Object.assign(new Shape(), { x: 10.123, y: -0.07, alpha: 0.3, rotation: 450 });
    expect([shape.x, shape.y, shape.alpha, shape.rotation]).toEqual([10.1, -0.05, 0.296875, 90]);
  });

  test("a rotation outlives a scale of 0, and NaN leaves the matrix alone", () => {
    const shape = Object.assign(new Shape(), { rotation: 30, scaleX: 0 });
    shape.scaleX = -2;
    expect([shape.rotation, shape.scaleX]).toEqual([30, -2]);
    const before = shape.transform.matrix.toString();
    shape.rotation = NaN;
    expect(shape.transform.matrix.toString()).toBe(before);
  });

  test("width scales the content, and an empty object down to nothing", () => {
    const sprite = Object.assign(box(0, 0, 40, 20), { width: 100 });
    expect([sprite.scaleX, sprite.scaleY, sprite.height]).toEqual([2.5, 1, 20]);
    expect(Object.assign(new Sprite(), { width: 10 }).scaleX).toBe(0);
  });

  test("the stage's are fixed", () => {
    const { stage } = newStage();
    expect(["x", "alpha", "name", "tabIndex"].map((name) => errorIdOf(() => (stage[name] = 1)))).toEqual([
      2071, 2071, 2071, 2071,
    ]);
    expect([stage.x, stage.name, stage.root === stage]).toEqual([0, null, true]);
  });
});

describe("geometry", () => {
  test("getBounds counts strokes and getRect doesn't; curves are measured closely", () => {
    const shape = new Shape();
    shape.graphics.lineStyle(4);
    shape.graphics.curveTo(10, 40, 20, 0);
    expect(`${shape.getBounds(shape)} ${shape.getRect(shape)}`).toBe("(x=-2, y=-2, w=24, h=24) (x=0, y=0, w=20, h=20)");
  });

  test("a scrollRect gives the size and shifts the content, from the next drawing", () => {
    const { draw } = newStage();
    const sprite = box(5, 5, 100, 100);
    sprite.scrollRect = new Rectangle(10, 20, 30, 40);
    expect([sprite.width, sprite.scrollRect.width]).toEqual([100, 30]);
    draw();
    expect([sprite.width, sprite.height, `${sprite.localToGlobal(new Point(10, 20))}`]).toEqual([30, 40, "(x=5, y=5)"]);
  });

  test("depth shrinks an object towards the middle of the stage, and a turn foreshortens it", () => {
    const { stage } = newStage();
    const focalLength = 50 / Math.tan((27.5 * Math.PI) / 180);
    const far = Object.assign(stage.addChild(box(10, 30, 20, 20)), { z: focalLength });
    expect(`${far.getBounds(stage)}`).toBe("(x=30, y=40, w=10, h=10)");
    const turned = Object.assign(stage.addChild(box(50, 50, 20, 20)), { rotationY: 60 });
    expect([turned.width, turned.height]).toEqual([10, 20]);
  });

  test("an empty object's bounds are zero in any space", () => {
    const { stage } = newStage();
    expect(`${Object.assign(stage.addChild(new Sprite()), { x: 5 }).getBounds(stage)}`).toBe("(x=0, y=0, w=0, h=0)");
  });

  test("a fill holds its top and right edges, and overlaps cancel", () => {
    const sprite = newStage().stage.addChild(new Sprite());
    sprite.graphics.beginFill(0);
    sprite.graphics.drawRect(0, 0, 30, 30);
    sprite.graphics.drawRect(10, 10, 10, 10);
    const hits = [
      [5, 0],
      [30, 5],
      [0, 5],
      [5, 30],
      [15, 15],
    ].map(([x, y]) => sprite.hitTestPoint(x, y, true));
    expect(hits).toEqual([true, true, false, false, false]);
    expect(sprite.hitTestPoint(15, 15)).toBe(true);
  });

  test.each([
    ["showAll", "", [2, 2, 100, 0], 100],
    ["showAll", "L", [2, 2, 0, 0], 100],
    ["noBorder", "", [4, 4, 0, -100], 100],
    ["exactFit", "", [4, 2, 0, 0], 100],
    ["noScale", "BR", [1, 1, 300, 100], 400],
  ])("%s aligned to '%s' places the stage", (scaleMode, align, placed, stageWidth) => {
    const { stage } = newStage();
    stage.$setViewport(400, 200, 1);
    Object.assign(stage, { scaleMode, align });
    const { a, d, tx, ty } = stage.$view;
    expect([[a, d, tx + 0, ty + 0], stage.stageWidth]).toEqual([placed, stageWidth]);
  });
});

describe("children", () => {
  test("hear of their arrival and departure while they are in place", () => {
    const { stage } = newStage();
    const parent = new Sprite();
    const child = parent.addChild(new Shape());
    const log = [];
    for (const type of ["added", "addedToStage", "removed", "removedFromStage"]) {
      parent.addEventListener(type, () => log.push(`parent ${type} ${parent.stage === stage}`));
      child.addEventListener(type, () => log.push(`child ${type}`));
    }
    stage.addChild(parent);
    stage.addChild(parent);
    stage.removeChild(parent);
    expect(log).toEqual([
      "parent added true",
      "parent addedToStage true",
      "child addedToStage",
      "parent removed true",
      "parent removedFromStage true",
      "child removedFromStage",
    ]);
  });

  test("one that removes itself again as it leaves takes no sibling with it", () => {
    const parent = new Sprite();
    const child = parent.addChild(new Shape());
    const sibling = parent.addChild(new Shape());
    child.addEventListener("removed", () => parent.removeChild(child));
    parent.removeChild(child);
    expect([parent.numChildren, parent.getChildAt(0) === sibling]).toEqual([1, true]);
  });

  test("wrong calls throw Flash's errors", () => {
    const parent = new Sprite();
    const child = parent.addChild(new Sprite());
    const calls = [
      () => parent.addChild(null),
      () => parent.addChild(parent),
      () => child.addChild(parent),
      () => parent.addChildAt(new Shape(), 2),
      () => child.removeChild(parent),
      () => new DisplayObject(),
    ];
    expect(calls.map(errorIdOf)).toEqual([2007, 2024, 2150, 2006, 2025, 2012]);
  });
});

describe("graphics data", () => {
  test("reads back as it was drawn", () => {
    const source = box(0, 0, 10, 20, 0x123456);
    const copy = new Shape();
    copy.graphics.drawGraphicsData(source.graphics.readGraphicsData());
    const [fill, path] = copy.graphics.readGraphicsData();
    expect([fill.color, [...path.data]]).toEqual([0x123456, [0, 0, 10, 0, 10, 20, 0, 20, 0, 0]]);
  });

  test("must come in pairs", () => {
    const { graphics } = new Shape();
    const odd = vectorOf(Number, [0, 0, 1]);
    const calls = [
      () => graphics.drawPath(vectorOf(int, [1]), odd),
      () => graphics.drawPath(vectorOf(int, []), odd),
      () => graphics.drawTriangles(odd),
    ];
    expect(calls.map(errorIdOf)).toEqual([2004, null, 2004]);
  });
});

test("a Video keeps what its subclass set before super()", () => {
  const video = Object.assign(new Video(), { x: 5 });
  initBase(video, Video, 40, 30);
  expect([video.x, video.width]).toEqual([5, 40]);
});
