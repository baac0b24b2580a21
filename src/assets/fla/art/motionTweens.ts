/** The motion tweens of Flash CS4 and later, where each property has a curve of its own. */
import type { TintValues } from "../../../../runtime-shim/player/art/model.js";
import type { Keyframe } from "../timelines.js";
import { first, inside, numberOf, select, type XmlElement } from "../xml.js";
import { brightnessTint, lookOf, tintTowards, type Look } from "./appearance.js";
import type { Conversion } from "./Conversion.js";
import { classicEase } from "./eases.js";
import { heightAt, matrixOfPose, pivotOf, poseOf, type Point } from "./geometry.js";

/** The time that a frame takes. */
const FRAME = 1000;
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
  const timeMaps = core ? select(core, "TimeMap") : [];
  if (timeMaps.some(({ attributes }) => attributes.type !== "Quadratic"))
    conversion.note("Motion tweens keep only the Simple (Slow) ease");

  const look = lookOf(element);
  const pivot = pivotOf(element);
  const start = poseOf(look.matrix, pivot);
  const length = Math.max(1, duration - 1) * FRAME;
  return (frames) => {
    const value = (id: string): number | undefined => {
      const property = properties.get(id);
      if (!property) return undefined;
      const timeMap = timeMaps[numberOf(property, "TimeMapIndex")];
      const isEased = timeMap?.attributes.type === "Quadratic" && property.attributes.ignoreTimeMap !== "1";
      return valueAt(
        property,
        classicEase((frames * FRAME) / length, isEased ? numberOf(timeMap, "strength") : 0) * length,
      );
    };
    const change = (id: string): number => (properties.has(id) ? value(id)! - valueAt(properties.get(id)!, 0) : 0);
    const scale = (id: string, initial: number): number => {
      if (!properties.has(id)) return initial;
      // A flip is already in the skews of the first pose.
      return (value(id)! / 100) * (valueAt(properties.get(id)!, 0) < 0 ? -1 : 1);
    };
    const pose = {
      scaleX: scale("Scale_X", start.scaleX),
      scaleY: scale("Scale_Y", start.scaleY),
      skewX: start.skewX + (change("Rotation_Z") + change("Skew_X")) * DEGREE,
      skewY: start.skewY + (change("Rotation_Z") + change("Skew_Y")) * DEGREE,
      position: [start.position[0] + change("Motion_X"), start.position[1] + change("Motion_Y")] as const,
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
function valueAt(property: XmlElement, time: number): number {
  const pointOf = (key: XmlElement, name: string): Point => {
    const [offset, value] = (key.attributes[name] ?? "").split(",").map(parseFloat);
    return [numberOf(key, "timevalue") + (offset || 0), value || 0];
  };
  const keys = select(property, "Keyframe");
  const next = keys.findIndex((key) => numberOf(key, "timevalue") > time);
  if (next <= 0) return keys.length > 0 ? pointOf(keys.at(next)!, "anchor")[1] : 0;
  const [from, to] = [keys[next - 1], keys[next]];
  return heightAt(
    [pointOf(from, "anchor"), pointOf(from, "next"), pointOf(to, "previous"), pointOf(to, "anchor")],
    time,
  );
}
