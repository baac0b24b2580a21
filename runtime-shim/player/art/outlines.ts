/** Flash keeps a shape as loose edges, each with a fill on either side. These join them into paths. */
import type { PathText } from "./model.js";

/** A line, or a curve, in whole units such as twips. */
export interface Edge {
  fromX: number;
  fromY: number;
  toX: number;
  toY: number;
  controlX?: number;
  controlY?: number;
  /** In a morph, what the edge becomes. */
  end?: Edge;
}

export function reversed(edge: Edge): Edge {
  const { fromX, fromY, toX, toY, controlX, controlY, end } = edge;
  return { fromX: toX, fromY: toY, toX: fromX, toY: fromY, controlX, controlY, end: end && reversed(end) };
}

/** Orders edges that all have a fill on the same side, so that each leads to the next. */
export function chained(edges: readonly Edge[]): Edge[] {
  const key = (x: number, y: number, end?: string): string => `${x} ${y} ${end}`;
  const startOf = ({ fromX, fromY, end }: Edge): string => key(fromX, fromY, end && startOf(end));
  const finishOf = ({ toX, toY, end }: Edge): string => key(toX, toY, end && finishOf(end));
  const leaving = new Map<string, Edge[]>();
  for (const edge of edges.toReversed()) {
    const list = leaving.get(startOf(edge));
    if (list) list.push(edge);
    else leaving.set(startOf(edge), [edge]);
  }
  const ordered: Edge[] = [];
  for (const first of edges) {
    for (let edge = leaving.get(startOf(first))?.pop(); edge; edge = leaving.get(finishOf(edge))?.pop()) {
      ordered.push(edge);
    }
  }
  return ordered;
}

function meets(earlier: Edge | undefined, edge: Edge | undefined): boolean {
  return earlier?.toX === edge?.fromX && earlier?.toY === edge?.fromY;
}

/** Prints edges in order, or their `end`s with the same commands. `unit` is how many of their units make a pixel. */
export function pathText(edges: readonly Edge[], unit: number, atEnd = false): PathText {
  let text = "";
  for (const [index, edge] of edges.entries()) {
    const { fromX, fromY, toX, toY, controlX, controlY } = (atEnd && edge.end) || edge;
    const earlier: Edge | undefined = edges[index - 1];
    if (!meets(earlier, edge) || !meets(earlier?.end, edge.end)) text += `M${fromX / unit} ${fromY / unit}`;
    text += controlX === undefined ? "L" : `Q${controlX / unit} ${controlY! / unit} `;
    text += `${toX / unit} ${toY / unit}`;
  }
  return text;
}
