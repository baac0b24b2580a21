import type { Fill, MorphCharacter } from "../../../../runtime-shim/player/art/model.js";
import type { Keyframe } from "../../../project/fla/timelines.js";
import { numberOf, select, type XmlElement } from "../../../project/fla/xml.js";
import type { Conversion } from "./Conversion.js";
import { coordinateOf, pathText, type Segment } from "./edges.js";
import type { Point } from "./geometry.js";
import { isShape, shapeOf, type Outline } from "./shapes.js";
import { stylesOf, type Style } from "./styles.js";

const NO_STROKE: Style = { fill: { kind: "solid", color: 0 }, stroke: { thickness: 0 } };

/** A shape tween. Flash has already paired the outlines of its two ends, and keeps the pairs in the first keyframe. */
export function morphOf(from: Keyframe, to: Keyframe, conversion: Conversion): MorphCharacter | undefined {
  const pairs = select(from.xml, "MorphShape/morphSegments/MorphSegment");
  const ends: [Outline[], Outline[]] = [[], []];
  const moves = new Set<Segment>();
  for (const [list, key] of [
    ["fills", "fillIndex"],
    ["strokes", "strokeIndex"],
  ] as const) {
    const styles = sharedStyles([from, to], list, conversion);
    const groups = new Map<string, [Segment[], Segment[]]>();
    for (const pair of pairs) {
      const [first, last] = [1, 2].map((end) => styles[Math.min(numberOf(pair, key + end, -1), styles.length - 1)]);
      const outlines = [segmentsOf(pair, "A"), segmentsOf(pair, "B")];
      if ((first ?? NO_STROKE) === NO_STROKE && (last ?? NO_STROKE) === NO_STROKE) continue;
      const name = `${styles.indexOf(first)} ${styles.indexOf(last)}`;
      if (!groups.has(name)) {
        groups.set(name, [[], []]);
        alike(first ?? faded(last), last ?? faded(first)).forEach((style, end) =>
          ends[end].push({ ...style, segments: groups.get(name)![end] }),
        );
      }
      outlines.forEach((segments, end) => {
        moves.add(segments[0]);
        for (const segment of segments) groups.get(name)![end].push(segment);
      });
    }
  }
  if (ends[0].length === 0) return undefined;
  const [start, end] = ends.map((outlines) =>
    shapeOf(outlines, ({ segments }) => pathText(segments, (at) => moves.has(segments[at]))),
  );
  return { kind: "morph", start, end };
}

/** The pairs count from 0 through the different styles of both ends. An end without strokes has an invisible one. */
function sharedStyles(keyframes: readonly Keyframe[], list: "fills" | "strokes", conversion: Conversion): Style[] {
  const all = keyframes.flatMap(({ elements }) => {
    const styles = elements.filter(isShape).flatMap((shape) => [...stylesOf(shape, list, conversion).values()]);
    return styles.length === 0 && list === "strokes" ? [NO_STROKE] : styles;
  });
  return [...new Map(all.map((style) => [JSON.stringify(style), style])).values()];
}

function segmentsOf(pair: XmlElement, end: "A" | "B"): Segment[] {
  // A unit is 256 twips here.
  const pointOf = ({ attributes }: XmlElement, name: string): Point => {
    const [x, y = ""] = (attributes[name + end] ?? "").split(",");
    return [coordinateOf(x.trim()) * 12.8, coordinateOf(y.trim()) * 12.8];
  };
  let pen = pointOf(pair, "startPoint");
  return select(pair, "MorphCurves").map((curve) => [
    pen,
    pointOf(curve, "controlPoint"),
    (pen = pointOf(curve, "anchorPoint")),
  ]);
}

function faded(style: Style): Style {
  return { ...style, fill: { kind: "solid", color: style.fill.kind === "solid" ? style.fill.color & 0xffffff : 0 } };
}

/** Both ends need one kind of fill, with as many stops. */
function alike(first: Style, last: Style): [Style, Style] {
  const like = (fill: Fill, other: Fill): Fill => {
    if (other.kind === "solid" || other.kind === "bitmap" || fill.kind === "bitmap") return fill;
    if (fill.kind === "solid") return { ...other, stops: other.stops.map(([ratio]) => [ratio, fill.color]) };
    const missing = Math.max(0, other.stops.length - fill.stops.length);
    return { ...fill, stops: [...fill.stops, ...Array(missing).fill(fill.stops.at(-1) ?? [255, 0])] };
  };
  const [from, to] = [like(first.fill, last.fill), like(last.fill, first.fill)];
  const isMixed = (from.kind === "bitmap") !== (to.kind === "bitmap");
  return [
    { ...first, fill: from },
    { ...last, fill: isMixed ? from : to },
  ];
}
