import { declareClass } from "../../as3/classes/declareClass.js";

export class Point {
  // A field that started as undefined would make the engine box every number stored in it.
  declare x: number;
  declare y: number;

  constructor(x: number = 0, y: number = 0) {
    this.x = +x;
    this.y = +y;
  }

  static distance(pt1: Point, pt2: Point): number {
    const dx = pt1.x - pt2.x;
    const dy = pt1.y - pt2.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  static interpolate(pt1: Point, pt2: Point, f: number): Point {
    return new Point(pt2.x + f * (pt1.x - pt2.x), pt2.y + f * (pt1.y - pt2.y));
  }

  static polar(len: number, angle: number): Point {
    return new Point(len * Math.cos(angle), len * Math.sin(angle));
  }

  get length(): number {
    return Math.sqrt(this.x * this.x + this.y * this.y);
  }

  add(v: Point): Point {
    return new Point(this.x + v.x, this.y + v.y);
  }

  subtract(v: Point): Point {
    return new Point(this.x - v.x, this.y - v.y);
  }

  clone(): Point {
    return new Point(this.x, this.y);
  }

  copyFrom(sourcePoint: Point): void {
    this.x = sourcePoint.x;
    this.y = sourcePoint.y;
  }

  setTo(xa: number, ya: number): void {
    this.x = xa;
    this.y = ya;
  }

  equals(toCompare: Point): boolean {
    return this.x === toCompare.x && this.y === toCompare.y;
  }

  normalize(thickness: number): void {
    const length = this.length;
    if (!(length > 0)) return;
    const factor = thickness / length;
    this.x *= factor;
    this.y *= factor;
  }

  offset(dx: number, dy: number): void {
    this.x += dx;
    this.y += dy;
  }

  toString(): string {
    return `(x=${this.x}, y=${this.y})`;
  }

  static {
    declareClass(this, "flash.geom::Point", { members: { x: "Number", y: "Number" } });
  }
}
