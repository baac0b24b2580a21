import { declareClass } from "../../as3/classes/declareClass.js";

export class Vector3D {
  static readonly X_AXIS: Vector3D = new Vector3D(1, 0, 0);
  static readonly Y_AXIS: Vector3D = new Vector3D(0, 1, 0);
  static readonly Z_AXIS: Vector3D = new Vector3D(0, 0, 1);

  declare x: number;
  declare y: number;
  declare z: number;
  declare w: number;

  constructor(x: number = 0, y: number = 0, z: number = 0, w: number = 0) {
    this.x = +x;
    this.y = +y;
    this.z = +z;
    this.w = +w;
  }

  static angleBetween(a: Vector3D, b: Vector3D): number {
    return Math.acos(a.dotProduct(b) / (a.length * b.length));
  }

  static distance(pt1: Vector3D, pt2: Vector3D): number {
    return pt1.subtract(pt2).length;
  }

  get length(): number {
    return Math.sqrt(this.lengthSquared);
  }

  get lengthSquared(): number {
    return this.x * this.x + this.y * this.y + this.z * this.z;
  }

  clone(): Vector3D {
    return new Vector3D(this.x, this.y, this.z, this.w);
  }

  copyFrom(sourceVector3D: Vector3D): void {
    this.setTo(sourceVector3D.x, sourceVector3D.y, sourceVector3D.z);
  }

  setTo(xa: number, ya: number, za: number): void {
    this.x = xa;
    this.y = ya;
    this.z = za;
  }

  add(a: Vector3D): Vector3D {
    return new Vector3D(this.x + a.x, this.y + a.y, this.z + a.z);
  }

  subtract(a: Vector3D): Vector3D {
    return new Vector3D(this.x - a.x, this.y - a.y, this.z - a.z);
  }

  incrementBy(a: Vector3D): void {
    this.setTo(this.x + a.x, this.y + a.y, this.z + a.z);
  }

  decrementBy(a: Vector3D): void {
    this.setTo(this.x - a.x, this.y - a.y, this.z - a.z);
  }

  scaleBy(s: number): void {
    this.setTo(this.x * s, this.y * s, this.z * s);
  }

  negate(): void {
    this.scaleBy(-1);
  }

  dotProduct(a: Vector3D): number {
    return this.x * a.x + this.y * a.y + this.z * a.z;
  }

  crossProduct(a: Vector3D): Vector3D {
    return new Vector3D(this.y * a.z - this.z * a.y, this.z * a.x - this.x * a.z, this.x * a.y - this.y * a.x, 1);
  }

  normalize(): number {
    const length = this.length;
    if (length === 0) this.setTo(0, 0, 0);
    else this.setTo(this.x / length, this.y / length, this.z / length);
    return length;
  }

  project(): void {
    this.setTo(this.x / this.w, this.y / this.w, this.z / this.w);
  }

  equals(toCompare: Vector3D, allFour: boolean = false): boolean {
    return (
      this.x === toCompare.x && this.y === toCompare.y && this.z === toCompare.z && (!allFour || this.w === toCompare.w)
    );
  }

  nearEquals(toCompare: Vector3D, tolerance: number, allFour: boolean = false): boolean {
    return (
      Math.abs(this.x - toCompare.x) < tolerance &&
      Math.abs(this.y - toCompare.y) < tolerance &&
      Math.abs(this.z - toCompare.z) < tolerance &&
      // Flash leaves this vector's w out of the difference.
      (!allFour || Math.abs(toCompare.w) < tolerance)
    );
  }

  toString(): string {
    return `Vector3D(${this.x}, ${this.y}, ${this.z})`;
  }

  static {
    declareClass(this, "flash.geom::Vector3D", { members: { x: "Number", y: "Number", z: "Number", w: "Number" } });
  }
}
