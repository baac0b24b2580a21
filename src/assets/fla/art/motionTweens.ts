/** The motion tweens of Flash CS4 and later, where each property has a curve of its own. */
import type { TintValues } from "../../../../runtime-shim/player/art/model.js";
import type { Keyframe } from "../../../project/fla/timelines.js";
import { first, inside, numberOf, select, type XmlElement } from "../../../project/fla/xml.js";
import { brightnessTint, lookOf, tintTowards, type Look } from "./appearance.js";
import type { Conversion } from "./Conversion.js";
import { classicEase } from "./eases.js";
import { heightAt, matrixOfPose, onCurve, pivotOf, poseOf, type Point } from "./geometry.js";
import { routeThrough } from "./route.js";

/** The time that a frame takes. */
const FRAME = 1000;
const STEPS_PER_CURVE = 128;
const DEGREE = Math.PI / 180;
const ADVANCED = ["R_Pct", "G_Pct", "B_Pct", "A_Pct", "R_Offset", "G_Offset", "B_Offset", "A_Offset"];

/** Gives the look of the keyframe's element at a number of frames after it. */
export function motionTween(
  { xml, duration }: Keyframe,
  element: XmlElement,
  conversion: Conversion,
): (frames: number) => Look {
  const core = first(xml, "motionObjectXML/AnimationCore");
  const properties = new Map<string, XmlElement>();
  const containers = core ? select(core, "PropertyContainer") : [];
  for (const container of containers) {
    for (const child of inside(container)) {
      if (child.name === "PropertyContainer") containers.push(child);
      else if (child.attributes.enabled !== "0") properties.set(child.attributes.id, child);
    }
    if (container.attributes.id === "Filters" && inside(container).length > 0)
      conversion.note("Filters keep their first values through a motion tween");
  }
  if (numberOf(first(core, "metadata/Settings"), "orientToPath"))
    conversion.note("Motion tweens are not oriented to their paths");
  const timeMaps = core ? select(core, "TimeMap") : [];
  if (timeMaps.some(({ attributes }) => attributes.type !== "Quadratic"))
    conversion.note("Motion tweens keep only the Simple (Slow) ease");

  const look = lookOf(element);
  const pivot = pivotOf(element);
  const start = poseOf(look.matrix, pivot);
  const length = Math.max(1, duration - 1) * FRAME;
  const path = pathOf(properties.get("Motion_X"), properties.get("Motion_Y"), conversion);
  return (frames) => {
    const timeOf = (property: XmlElement | undefined): number => {
      const timeMap = timeMaps[numberOf(property, "TimeMapIndex")];
      const isEased = timeMap?.attributes.type === "Quadratic" && property?.attributes.ignoreTimeMap !== "1";
      return classicEase((frames * FRAME) / length, isEased ? numberOf(timeMap, "strength") : 0) * length;
    };
    const value = (id: string): number | undefined => {
      const property = properties.get(id);
      return property && valueAt(property, timeOf(property));
    };
    const change = (id: string): number => (properties.has(id) ? value(id)! - valueAt(properties.get(id)!, 0) : 0);
    const scale = (id: string, initial: number): number => {
      if (!properties.has(id)) return initial;
      // A flip is already in the skews of the first pose.
      return (value(id)! / 100) * (valueAt(properties.get(id)!, 0) < 0 ? -1 : 1);
    };
    const [x, y] = path(timeOf(properties.get("Motion_X"))) ?? [change("Motion_X"), change("Motion_Y")];
    const pose = {
      scaleX: scale("Scale_X", start.scaleX),
      scaleY: scale("Scale_Y", start.scaleY),
      skewX: start.skewX + (change("Rotation_Z") + change("Skew_X")) * DEGREE,
      skewY: start.skewY + (change("Rotation_Z") + change("Skew_Y")) * DEGREE,
      position: [start.position[0] + x, start.position[1] + y] as const,
    };
    return {
      ...look,
      matrix: matrixOfPose(pose, pivot),
      tint: tintOf(value, properties.get("Tint_Color")) ?? look.tint,
    };
  };
}

function tintOf(value: (id: string) => number | undefined, tintColor: XmlElement | undefined): TintValues | undefined {
  const [alpha, brightness, amount] = ["Alpha_Amount", "Brightness_Amount", "Tint_Amount"].map(value);
  if (alpha !== undefined) return [1, 1, 1, alpha / 100, 0, 0, 0, 0];
  if (brightness !== undefined) return brightnessTint(brightness / 100);
  if (amount !== undefined)
    return tintTowards(Number(first(tintColor, "Keyframe")?.attributes.value) >>> 8, amount / 100);
  const advanced = ADVANCED.map((name) => value(`AdvClr_${name}`));
  if (advanced.every((each) => each === undefined)) return undefined;
  return advanced.map((each, at) => (at < 4 ? (each ?? 100) / 100 : (each ?? 0))) as TintValues;
}

/** Each point is a time, counted from its keyframe's, and a value. */
function pointOf(key: XmlElement, name: string): Point {
  const [offset, value] = (key.attributes[name] ?? "").split(",").map(parseFloat);
  return [numberOf(key, "timevalue") + (offset || 0), value || 0];
}

function curveBetween(from: XmlElement, to: XmlElement): Point[] {
  return [pointOf(from, "anchor"), pointOf(from, "next"), pointOf(to, "previous"), pointOf(to, "anchor")];
}

function valueAt(property: XmlElement, time: number): number {
  const keys = select(property, "Keyframe");
  const next = keys.findIndex((key) => numberOf(key, "timevalue") > time);
  if (next <= 0) return keys.length > 0 ? pointOf(keys.at(next)!, "anchor")[1] : 0;
  return heightAt(curveBetween(keys[next - 1], keys[next]), time);
}

/** X and Y together draw a path, which is followed at an even speed from each keyframe to the next. */
function pathOf(
  x: XmlElement | undefined,
  y: XmlElement | undefined,
  conversion: Conversion,
): (time: number) => Point | undefined {
  const [xs, ys] = [x, y].map((property) => (property ? select(property, "Keyframe") : []));
  const times = xs.length === ys.length ? xs.map((key) => numberOf(key, "timevalue")) : [];
  conversion.spend(times.length * STEPS_PER_CURVE);
  const routes = times.slice(1).map((_, at) => {
    const [across, down] = [xs, ys].map((keys) => curveBetween(keys[at], keys[at + 1]));
    const origin = [xs, ys].map(([key]) => pointOf(key, "anchor")[1]);
    const curve = across.map(([, value], index): Point => [value - origin[0], down[index][1] - origin[1]]);
    return routeThrough(
      Array.from({ length: STEPS_PER_CURVE + 1 }, (_each, step) => onCurve(curve, step / STEPS_PER_CURVE)),
    );
  });
  return (time) => {
    const at = times.findIndex((each) => each > time) - 1;
    return routes[at]?.((time - times[at]) / (times[at + 1] - times[at])).position;
  };
}
