import type { ArtFilter, TintValues } from "../../../../runtime-shim/player/art/model.js";
import type { Keyframe } from "../../../project/fla/timelines.js";
import { flagOf, numberOf, select, type XmlElement } from "../../../project/fla/xml.js";
import { lookOf, type Look } from "./appearance.js";
import type { Conversion } from "./Conversion.js";
import { progressOf } from "./eases.js";
import { chained, parseEdges } from "./edges.js";
import {
  matrixOf,
  matrixOfPose,
  mix,
  mixPoints,
  onCurve,
  pivotOf,
  poseOf,
  transformed,
  type Point,
} from "./geometry.js";
import { distance, routeThrough, type Route } from "./route.js";

const TURN = 2 * Math.PI;
const STEPS_PER_EDGE = 32;
/** Which arguments of each filter are colours. */
const COLOR_ARGUMENTS: Partial<Record<ArtFilter["type"], number[]>> = {
  GlowFilter: [0],
  DropShadowFilter: [2],
  BevelFilter: [2, 4],
  GradientGlowFilter: [2],
  GradientBevelFilter: [2],
};

/** Gives the look of `from`, on its way to `to`, at a time from 0 to 1. */
export function classicTween(
  { xml }: Keyframe,
  from: XmlElement,
  to: XmlElement,
  guide: Keyframe | undefined,
  conversion: Conversion,
): (time: number) => Look {
  const [first, last] = [lookOf(from), lookOf(to)];
  const pivot = pivotOf(from);
  const [start, end] = [poseOf(first.matrix, pivot), poseOf(last.matrix, pivot)];
  const turn = turnOf(xml, end.skewY - start.skewY);
  const skew = turn + shortest(end.skewX - start.skewX - turn);
  const route = guide && routeAlong(guide, start.position, end.position);
  return (time) => {
    const progress = (target: string): number => progressOf(xml, target, time, conversion);
    const scaling = flagOf(xml, "motionTweenScale", true) ? progress("scale") : 0;
    const along = route?.(progress("position"));
    const steering = along && flagOf(xml, "motionTweenOrientToPath") ? along.heading - route!(0).heading : undefined;
    const pose = {
      scaleX: mix(start.scaleX, end.scaleX, scaling),
      scaleY: mix(start.scaleY, end.scaleY, scaling),
      skewX: start.skewX + (steering ?? skew * progress("rotation")),
      skewY: start.skewY + (steering ?? turn * progress("rotation")),
      position: along?.position ?? mixPoints(start.position, end.position, progress("position")),
    };
    const colouring = progress("color");
    return {
      ...first,
      matrix: matrixOfPose(pose, pivot),
      tint: first.tint.map((value, at) => mix(value, last.tint[at], colouring)) as TintValues,
      filters: first.filters.map((filter, at) => mixFilters(filter, last.filters[at], progress("filters"))),
    };
  };
}

function shortest(angle: number): number {
  return angle - TURN * Math.round(angle / TURN);
}

function turnOf(keyframe: XmlElement, difference: number): number {
  const { motionTweenRotate: way } = keyframe.attributes;
  if (way === "none") return 0;
  const direction = way === "clockwise" ? 1 : way === "counter-clockwise" ? -1 : 0;
  const least = shortest(difference);
  const isBackwards = least * direction < -1e-4;
  return least + direction * TURN * (numberOf(keyframe, "motionTweenRotateTimes") + Number(isBackwards));
}

function mixFilters(from: ArtFilter, to: ArtFilter | undefined, progress: number): ArtFilter {
  if (from.type !== to?.type) return from;
  const mixValues = <T>(first: T, last: unknown, isColor: boolean): T => {
    if (Array.isArray(first) && Array.isArray(last))
      return first.map((each, at) => mixValues(each, last[at], isColor)) as T;
    if (typeof first !== "number" || typeof last !== "number") return first;
    if (!isColor) return mix(first, last, progress) as T;
    const channel = (shift: number): number =>
      Math.round(mix((first >> shift) & 255, (last >> shift) & 255, progress)) << shift;
    return (channel(16) | channel(8) | channel(0)) as T;
  };
  const colors = COLOR_ARGUMENTS[from.type] ?? [];
  return { type: from.type, args: from.args.map((value, at) => mixValues(value, to.args[at], colors.includes(at))) };
}

/** The stretch of a motion guide between the points nearest to the tween's ends, at an even speed. */
function routeAlong({ elements }: Keyframe, start: Point, end: Point): Route | undefined {
  const points = elements.flatMap((shape) => {
    const matrix = matrixOf(shape);
    const segments = chained(
      select(shape, "edges/Edge").flatMap(({ attributes }) => parseEdges(attributes.edges ?? "")),
    );
    return segments.flatMap((segment) =>
      Array.from({ length: STEPS_PER_EDGE + 1 }, (_, step) =>
        transformed(onCurve(segment, step / STEPS_PER_EDGE), matrix),
      ),
    );
  });
  const nearest = (to: Point): number =>
    points.reduce((best, point, at) => (distance(point, to) < distance(points[best], to) ? at : best), 0);
  const [from, to] = [nearest(start), nearest(end)];
  if (from === to) return undefined;
  const between = from < to ? points.slice(from + 1, to) : points.slice(to + 1, from).reverse();
  return routeThrough([start, ...between, end]);
}
