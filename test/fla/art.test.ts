import fc from "fast-check";
import { deflateSync, inflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { chained, coordinateOf, parseEdges, pathText } from "../../src/assets/fla/art/edges.js";
import {
  artOf,
  convert,
  exportedAs,
  fills,
  fla,
  frame,
  instance,
  layer,
  matrix,
  read,
  square,
  symbol,
  tag,
} from "./support.js";

const box = symbol("Box", {}, layer({}, frame(0, {}, square(10))));
const framesOf = (...layers) => artOf({ symbols: [box], layers }).characters[0].frames;
const firstChild = (art) => art.characters[art.characters[0].frames[1].place[0].id];

describe("shapes", () => {
  test("coordinates are decimal or fixed-point", () => {
    expect(["12.5", "#1A.8", "#FFFFFE.C", "#3", "x"].map(coordinateOf)).toEqual([12.5, 26.5, -1.25, 3, 0]);
  });

  test("an outline closes, whatever the order of its edges", () => {
    const edges = ["!0 0S2|200 0", "!200 0[300 100 200 200", "!200 200|0 200", "!0 200|0 0"];
    const closes = (order) =>
      /^M(\d+ \d+)([LQ][\d ]+){3}[LQ](15 5 )?\1$/.test(pathText(chained(parseEdges(order.join("")))));
    fc.assert(fc.property(fc.shuffledSubarray(edges, { minLength: 4 }), closes), { seed: 1 });
  });

  test("an edge between two fills bounds both, and a curve's bounds are tight", () => {
    const edges = [
      tag("Edge", { fillStyle1: 1, edges: "!200 200|0 200|0 0|200 0" }),
      tag("Edge", { fillStyle1: 1, fillStyle0: 2, edges: "!200 0|200 200" }),
      tag("Edge", { fillStyle1: 2, edges: "!200 0[600 100 200 200" }),
    ];
    const shape = tag("DOMShape", {}, fills("#FF0000", "#0000FF"), tag("edges", {}, ...edges));
    expect(firstChild(artOf({ layers: [layer({}, frame(0, {}, shape))] }))).toMatchObject({
      bounds: [0, 0, 20, 10],
      figures: [
        { path: "M10 10L0 10L0 0L10 0L10 10", fill: { color: 0xffff0000 } },
        { path: "M10 10L10 0Q30 5 10 10", fill: { color: 0xff0000ff } },
      ],
    });
  });

  test.each(["DOMRectangleObject", "DOMOvalObject"])("a %s fills its box", (kind) => {
    const shape = tag(
      kind,
      { x: 5, y: 6, objectWidth: 40, objectHeight: 20, topLeftRadius: 4 },
      tag("fill", {}, tag("SolidColor")),
    );
    expect(firstChild(artOf({ layers: [layer({}, frame(0, {}, shape))] })).bounds).toEqual([5, 6, 45, 26]);
  });
});

describe("timelines", () => {
  test("an instance lasts through keyframes, even when another comes in below it", () => {
    const moved = instance("Box", { name: "a" }, matrix({ tx: 5 }));
    const frames = framesOf(
      layer({}, frame(0, {}, instance("Box", { name: "a" })), frame(1, {}, square(1), moved), frame(2)),
    );
    expect(frames[1].place).toMatchObject([{ depth: 2, name: "a" }]);
    expect(frames[2].place).toEqual([
      { depth: 1, id: expect.any(Number) },
      { depth: 2, move: true, matrix: [1, 0, 0, 1, 5, 0] },
    ]);
    expect(frames[3]).toEqual({ remove: [1, 2] });
  });

  test("a mask lies below what it covers, and a guide is left out", () => {
    const content = (name) => frame(0, {}, instance("Box", { name }));
    const { place } = framesOf(
      layer({}, content("above")),
      layer({ layerType: "mask" }, content("mask")),
      layer({ parentLayerIndex: 1 }, content("covered")),
      layer({ layerType: "guide" }, content("guide")),
      layer({}, content("below")),
    )[1];
    expect(place.map(({ name }) => name)).toEqual(["below", "mask", "covered", "above"]);
    expect(place.filter(({ depth }) => depth > place[1].depth && depth <= place[1].clipDepth)).toEqual([place[2]]);
  });

  test("a graphic symbol's frames play in its place", () => {
    const blink = symbol(
      "Blink",
      { symbolType: "graphic" },
      layer({}, frame(0, {}, square(1)), frame(1, {}, square(2))),
    );
    const looping = instance("Blink", { symbolType: "graphic", loop: "loop", firstFrame: 1 }, matrix({ tx: 3 }));
    const { characters } = artOf({ symbols: [blink], layers: [layer({}, frame(0, { duration: 3 }, looping))] });
    const shown = Object.values(characters[0].frames).map(({ place }) => characters[place[0].id].bounds[2]);
    expect([shown, characters[0].frames[1].place[0].matrix]).toEqual([
      [2, 1, 2],
      [1, 0, 0, 1, 3, 0],
    ]);
  });

  const tweened = (attributes, end, ...above) =>
    framesOf(
      ...above,
      layer(
        { parentLayerIndex: above.length - 1 },
        frame(0, { duration: 2, tweenType: "motion", ...attributes }, instance("Box")),
        frame(2, {}, end),
      ),
    )[2].place[0];

  test("a classic tween eases, turns and fades", () => {
    const end = instance("Box", {}, matrix({ tx: 100 }), tag("color", {}, tag("Color", { alphaMultiplier: 0 })));
    expect(tweened({}, end)).toMatchObject({ matrix: [1, 0, 0, 1, 50, 0], tint: [1, 1, 1, 0.5, 0, 0, 0, 0] });
    expect(tweened({ acceleration: -100 }, end).matrix[4]).toBe(75);
    expect(
      tweened({ extra: tag("tweens", {}, tag("Ease", { target: "all", method: "cubicIn" })) }, end).matrix[4],
    ).toBe(12.5);
    expect(tweened({ motionTweenRotate: "clockwise", motionTweenRotateTimes: 1 }, end).matrix).toEqual([
      -1, 0, 0, -1, 50, 0,
    ]);
  });

  test("a classic tween follows its guide", () => {
    const path = tag("DOMShape", {}, tag("edges", {}, tag("Edge", { edges: "!0 0|1000 1000|2000 0" })));
    const guide = layer({ layerType: "guide" }, frame(0, { duration: 3 }, path));
    expect(tweened({}, instance("Box", {}, matrix({ tx: 100 })), guide).matrix).toEqual([1, 0, 0, 1, 50, 50]);
  });

  test("a motion tween follows its curves", () => {
    const key = (timevalue, value) =>
      tag("Keyframe", { timevalue, anchor: `0,${value}`, next: `0,${value}`, previous: `0,${value}` });
    const container = tag("PropertyContainer", {}, tag("Property", { id: "Motion_X" }, key(0, 0), key(4000, 80)));
    const extra = tag("motionObjectXML", {}, tag("AnimationCore", {}, container));
    const frames = framesOf(
      layer({}, frame(0, { duration: 5, tweenType: "motion object", extra }, instance("Box", {}, matrix({ tx: 10 })))),
    );
    expect(Object.values(frames).map(({ place }) => place[0].matrix[4])).toEqual([10, 30, 50, 70, 90]);
  });

  test("a motion tween keeps an even speed, however its path's handles lie", () => {
    const curve = (id, end) =>
      tag(
        "Property",
        { id },
        tag("Keyframe", { timevalue: 0, anchor: "0,0", next: `1333,${end}` }),
        tag("Keyframe", { timevalue: 4000, anchor: `0,${end}`, previous: `-1333,${end}` }),
      );
    const extra = tag(
      "motionObjectXML",
      {},
      tag("AnimationCore", {}, tag("PropertyContainer", {}, curve("Motion_X", 80), curve("Motion_Y", 40))),
    );
    const frames = framesOf(layer({}, frame(0, { duration: 5, tweenType: "motion object", extra }, instance("Box"))));
    expect(frames[2].place[0].matrix.slice(4)).toEqual([20, 10]);
  });

  test("a shape tween becomes a morph", () => {
    const curve = tag("MorphCurves", {
      controlPointA: "1, 0",
      anchorPointA: "1, 1",
      controlPointB: "2, 0",
      anchorPointB: "2, 2",
    });
    const pair = tag("MorphSegment", { startPointA: "0, 0", startPointB: "0, 0", fillIndex1: 0, fillIndex2: 1 }, curve);
    const extra = tag("MorphShape", {}, tag("morphSegments", {}, pair));
    const art = artOf({
      layers: [
        layer({}, frame(0, { duration: 2, tweenType: "shape", extra }, square(1)), frame(2, {}, square(2, "#0000FF"))),
      ],
    });
    expect(firstChild(art)).toMatchObject({
      start: { figures: [{ path: "M0 0Q12.8 0 12.8 12.8", fill: { color: 0xffff0000 } }] },
      end: { figures: [{ path: "M0 0Q25.6 0 25.6 25.6", fill: { color: 0xff0000ff } }] },
    });
    expect(art.characters[0].frames[2].place).toMatchObject([{ move: true, ratio: 32768 }]);
  });

  test("a button's frames are its states", () => {
    const button = symbol("Go", { symbolType: "button" }, layer({}, frame(0, {}, square(1)), frame(1, {}, square(2))));
    const art = artOf({
      symbols: [button],
      layers: [layer({}, frame(0, {}, instance("Go", { symbolType: "button" })))],
    });
    expect(firstChild(art).parts.map(({ states }) => states)).toEqual([["up"], ["over", "down", "hit"]]);
  });
});

test("text stays text, and its fonts are reported", () => {
  const run = tag(
    "DOMTextRun",
    {},
    tag("characters", {}, "&lt;b>"),
    tag("textAttrs", {}, tag("DOMTextAttrs", { face: "CourierNewPS-BoldMT" })),
  );
  const { art, notes } = convert(
    read(fla({ layers: [layer({}, frame(0, {}, tag("DOMStaticText", {}, tag("textRuns", {}, run))))] })),
  );
  expect(firstChild(art)).toMatchObject({ fontName: "Courier New", text: expect.stringContaining("<b>&lt;b&gt;</b>") });
  expect([...notes]).toEqual([expect.stringContaining("device fonts")]);
});

test("a lossless bitmap's chunks are joined", () => {
  const pixels = Buffer.of(255, 1, 2, 3, 128, 4, 5, 6);
  const packed = deflateSync(pixels);
  const header = Buffer.concat([Buffer.of(3, 5, 8, 0, 2, 0, 1, 0), Buffer.alloc(16), Buffer.of(1, 1)]);
  const data = Buffer.concat([
    header,
    Buffer.of(2, 0),
    packed.subarray(0, 2),
    Buffer.of(packed.length - 2, 0),
    packed.subarray(2),
    Buffer.of(0, 0),
  ]);
  const media = [tag("DOMBitmapItem", { name: "a.png", bitmapDataHRef: "M 1.dat", ...exportedAs("Picture") })];
  const { characters, links } = artOf({ media, files: { "bin/M 1.dat": data } });
  expect(characters[links.Picture]).toMatchObject({ width: 2, height: 1, transparent: true });
  expect(inflateSync(characters[links.Picture].data)).toEqual(pixels);
});
