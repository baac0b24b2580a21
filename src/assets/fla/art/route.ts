import { mixPoints, type Point } from "./geometry.js";

export type Route = (progress: number) => { position: Point; heading: number };

export function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** Goes through the points at an even speed. Undefined when they are all one. */
export function routeThrough(points: readonly Point[]): Route | undefined {
  const way = points.filter((point, at) => at === 0 || distance(point, points[at - 1]) > 1e-6);
  if (way.length < 2) return undefined;
  let total = 0;
  const reached = way.map((point, at) => (total += at && distance(point, way[at - 1])));
  return (progress) => {
    const passed = reached.findLastIndex((length) => length <= progress * total);
    const at = Math.min(Math.max(0, passed), way.length - 2);
    const [a, b] = [way[at], way[at + 1]];
    const position = mixPoints(a, b, (progress * total - reached[at]) / (distance(a, b) || 1));
    return { position, heading: Math.atan2(b[1] - a[1], b[0] - a[0]) };
  };
}
