import {
  back,
  bounce,
  elastic,
  inAndOut,
  mirrored,
  power,
  type Curve,
} from "../../../../runtime-shim/player/easing.js";
import { inside, numberOf, select, type XmlElement } from "../../../project/fla/xml.js";
import type { Conversion } from "./Conversion.js";
import { heightAt, type Point } from "./geometry.js";

/** The "in" form of each of Animate's presets. */
const PRESETS = new Map<string, Curve>([
  ["quad", power(2)],
  ["cubic", power(3)],
  ["quart", power(4)],
  ["quint", power(5)],
  ["sine", (time) => 1 - Math.cos((time * Math.PI) / 2)],
  ["circ", (time) => 1 - Math.sqrt(1 - time ** 2)],
  ["back", back()],
  ["bounce", bounce],
  ["elastic", elastic()],
]);

/** Flash's Ease slider: -100 starts slowly, and 100 ends slowly. */
export function classicEase(time: number, strength: number): number {
  return time + (strength / 100) * time * (1 - time);
}

/** How far a classic or shape tween has come, for "position", "rotation", "scale", "color" or "filters". */
export function progressOf(keyframe: XmlElement, target: string, time: number, conversion: Conversion): number {
  const eases = inside(keyframe, "tweens");
  const ease = [target, "all"]
    .map((name) => eases.findLast(({ attributes }) => attributes.target === name))
    .find(Boolean);
  if (ease?.name === "CustomEase") return customEase(ease, time);
  const method = ease?.attributes.method ?? "none";
  const [, family, form] = /^([a-z]+)(InOut|In|Out)$/.exec(method) ?? [];
  const easeIn = PRESETS.get(family);
  if (!easeIn) {
    if (method !== "none" && method !== "classic") conversion.note(`The ease "${method}" is left out`);
    return classicEase(time, -numberOf(keyframe, "acceleration"));
  }
  return (form === "In" ? easeIn : form === "Out" ? mirrored(easeIn) : inAndOut(easeIn))(time);
}

/** Cubic curves, end to end. */
function customEase(ease: XmlElement, time: number): number {
  const points = select(ease, "Point").map((point): Point => [numberOf(point, "x"), numberOf(point, "y")]);
  for (let at = 0; at + 3 < points.length; at += 3) {
    if (time <= points[at + 3][0]) return heightAt(points.slice(at, at + 4), time);
  }
  return time;
}
