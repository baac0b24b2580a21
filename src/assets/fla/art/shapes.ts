import type { ShapeCharacter } from "../../../../runtime-shim/player/art/model.js";
import { numberOf, select, type XmlElement } from "../../../project/fla/xml.js";
import type { Conversion } from "./Conversion.js";
import { boundsOf, chained, parseEdges, pathText, type Segment } from "./edges.js";
import { matrixOf, transformed, union } from "./geometry.js";
import { primitiveOutline } from "./primitives.js";
import { stylesOf, type Style } from "./styles.js";

export interface Outline extends Style {
  readonly segments: readonly Segment[];
}

export function isShape({ name }: XmlElement): boolean {
  return name === "DOMShape" || name === "DOMRectangleObject" || name === "DOMOvalObject";
}

/** Its fills and then its strokes, with its matrix applied. */
export function outlinesOf(shape: XmlElement, conversion: Conversion): Outline[] {
  const matrix = matrixOf(shape);
  const placed = (segments: readonly Segment[]): Segment[] =>
    segments.map((each) => each.map((point) => transformed(point, matrix)));
  const styled = (list: "fills" | "strokes"): Map<number, Style & { segments: Segment[] }> =>
    new Map(
      Array.from(stylesOf(shape, list, conversion, matrix), ([index, style]) => [
        index,
        { ...style, segments: [] as Segment[] },
      ]),
    );
  const [fills, strokes] = [styled("fills"), styled("strokes")];
  const all = [...fills.values(), ...strokes.values()];
  if (shape.name !== "DOMShape") return all.map((style) => ({ ...style, segments: placed(primitiveOutline(shape)) }));

  for (const edge of select(shape, "edges/Edge")) {
    const [left, right] = [fills.get(numberOf(edge, "fillStyle0")), fills.get(numberOf(edge, "fillStyle1"))];
    const stroke = strokes.get(numberOf(edge, "strokeStyle"));
    for (const segment of parseEdges(edge.attributes.edges ?? "")) {
      stroke?.segments.push(segment);
      if (left === right) continue;
      left?.segments.push(segment.toReversed());
      right?.segments.push(segment);
    }
  }
  return all
    .filter(({ segments }) => segments.length > 0)
    .map((each) => ({ ...each, segments: placed(chained(each.segments)) }));
}

export function shapeOf(
  outlines: readonly Outline[],
  pathOf = ({ segments }: Outline) => pathText(segments),
): ShapeCharacter {
  return {
    kind: "shape",
    bounds: union(outlines.map(({ segments, stroke }) => boundsOf(segments, (stroke?.thickness ?? 0) / 2))),
    edgeBounds: outlines.some(({ stroke }) => stroke)
      ? union(outlines.map(({ segments }) => boundsOf(segments)))
      : undefined,
    figures: outlines.map((outline) => ({ path: pathOf(outline), fill: outline.fill, stroke: outline.stroke })),
  };
}
