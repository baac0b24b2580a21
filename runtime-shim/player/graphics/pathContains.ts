import { IDENTITY } from "../Affine.js";
import { cubicAt, type Path, type PathSink, quadraticAt } from "./Path.js";

const STEPS_PER_CURVE = 16;

type EdgeVisitor = (x0: number, y0: number, x1: number, y1: number) => void;

/** Turns a path into straight edges. */
class Flattener implements PathSink {
  private x = 0;
  private y = 0;
  private startX = 0;
  private startY = 0;
  private readonly visit: EdgeVisitor;
  private readonly closes: boolean;

  constructor(visit: EdgeVisitor, closes: boolean) {
    this.visit = visit;
    this.closes = closes;
  }

  moveTo(x: number, y: number): void {
    this.closePath();
    this.x = this.startX = x;
    this.y = this.startY = y;
  }

  lineTo(x: number, y: number): void {
    this.visit(this.x, this.y, x, y);
    this.x = x;
    this.y = y;
  }

  quadraticCurveTo(controlX: number, controlY: number, toX: number, toY: number): void {
    const { x, y } = this;
    for (let t = 1 / STEPS_PER_CURVE; t <= 1; t += 1 / STEPS_PER_CURVE) {
      this.lineTo(quadraticAt(x, controlX, toX, t), quadraticAt(y, controlY, toY, t));
    }
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, toX: number, toY: number): void {
    const { x, y } = this;
    for (let t = 1 / STEPS_PER_CURVE; t <= 1; t += 1 / STEPS_PER_CURVE) {
      this.lineTo(cubicAt(x, x1, x2, toX, t), cubicAt(y, y1, y2, toY, t));
    }
  }

  closePath(): void {
    if (this.closes) this.lineTo(this.startX, this.startY);
  }
}

/** As in Flash, a fill holds the points on its top and right edges, and not those on its bottom and left. */
export function fillContains(path: Path, nonZero: boolean, x: number, y: number): boolean {
  let winding = 0;
  const edges = new Flattener((x0, y0, x1, y1) => {
    if (y0 <= y === y1 <= y) return;
    const direction = y1 > y0 ? 1 : -1;
    if (((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) * direction > 1e-9) winding += direction;
  }, true);
  path.trace(edges, IDENTITY);
  edges.closePath();
  return nonZero ? winding !== 0 : winding % 2 !== 0;
}

export function strokeContains(path: Path, radius: number, x: number, y: number): boolean {
  let nearest = Infinity;
  const edges = new Flattener((x0, y0, x1, y1) => {
    const dx = x1 - x0;
    const dy = y1 - y0;
    const t = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
    nearest = Math.min(nearest, (x0 + t * dx - x) ** 2 + (y0 + t * dy - y) ** 2);
  }, false);
  path.trace(edges, IDENTITY);
  return nearest <= radius * radius;
}
