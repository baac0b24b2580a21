/** The rectangles and ovals that Flash keeps as measurements rather than as edges. */
import { flagOf, numberOf, type XmlElement } from "../../../project/fla/xml.js";
import type { Segment } from "./edges.js";
import type { Point } from "./geometry.js";

const QUARTER = Math.PI / 2;

export function primitiveOutline(xml: XmlElement): Segment[] {
  const box = ["x", "y", "objectWidth", "objectHeight"].map((name) => numberOf(xml, name));
  return xml.name === "DOMOvalObject" ? oval(xml, box) : rectangle(xml, box);
}

function rectangle(xml: XmlElement, [x, y, width, height]: number[]): Segment[] {
  const corners: [string, number, number][] = [
    ["topLeft", 0, 0],
    ["topRight", 1, 0],
    ["bottomRight", 1, 1],
    ["bottomLeft", 0, 1],
  ];
  const arcs = corners.map(([name, right, bottom], at) => {
    const wanted = numberOf(xml, flagOf(xml, "lockFlag") ? "topLeftRadius" : `${name}Radius`);
    const radius = Math.min(Math.abs(wanted), width / 2, height / 2);
    const corner: Point = [x + right * width, y + bottom * height];
    // A negative radius takes a bite out of the corner.
    if (wanted < 0) return arc(corner, radius, radius, (at + 1) * QUARTER, -QUARTER);
    const centre: Point = [corner[0] + (right ? -radius : radius), corner[1] + (bottom ? -radius : radius)];
    return arc(centre, radius, radius, (at + 2) * QUARTER, QUARTER);
  });
  return closed(arcs);
}

function oval(xml: XmlElement, [x, y, width, height]: number[]): Segment[] {
  const centre: Point = [x + width / 2, y + height / 2];
  const start = (numberOf(xml, "startAngle") * Math.PI) / 180;
  const degrees = (((numberOf(xml, "endAngle") - numberOf(xml, "startAngle")) % 360) + 360) % 360 || 360;
  const sweep = (degrees * Math.PI) / 180;
  const hole = numberOf(xml, "innerRadius") / 100;
  const outer = arc(centre, width / 2, height / 2, start, sweep);
  const inner = arc(centre, (hole * width) / 2, (hole * height) / 2, start + sweep, -sweep);
  if (degrees < 360 && flagOf(xml, "closePath", true)) return closed([outer, inner]);
  return hole > 0 ? [...outer, ...inner] : outer;
}

function arc([x, y]: Point, radiusX: number, radiusY: number, start: number, sweep: number): Segment[] {
  const count = Math.ceil(Math.abs(sweep) / (QUARTER / 2));
  const step = sweep / count;
  const at = (steps: number, reach = 1): Point => [
    x + reach * radiusX * Math.cos(start + steps * step),
    y + reach * radiusY * Math.sin(start + steps * step),
  ];
  return Array.from({ length: count }, (_, index) => [
    at(index),
    at(index + 0.5, 1 / Math.cos(step / 2)),
    at(index + 1),
  ]);
}

/** Joins each arc to the next with a line. */
function closed(arcs: readonly Segment[][]): Segment[] {
  return arcs.flatMap((each, at) => [...each, [each.at(-1)!.at(-1)!, arcs[(at + 1) % arcs.length][0][0]]]);
}
