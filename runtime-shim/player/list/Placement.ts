import { Affine, type AffineValues } from "../Affine.js";
import type { Bounds } from "../Bounds.js";
import { RADIANS_PER_DEGREE, truncateToTwips } from "../units.js";

/**
 * A display object's matrix, with the scale and rotation that were last set. Flash keeps both, since a matrix can't
 * tell a negative scale from a half turn, nor keep a rotation through a scale of 0.
 */
export class Placement extends Affine {
  scaleX = 1;
  scaleY = 1;
  /** In degrees. */
  rotation = 0;
  /** How much further than the x axis the y axis is turned, in radians. */
  private skew = 0;

  setMatrix(values: AffineValues): void {
    const { fround } = Math;
    this.set(
      fround(values.a),
      fround(values.b),
      fround(values.c),
      fround(values.d),
      truncateToTwips(values.tx),
      truncateToTwips(values.ty),
    );
    const { a, b, c, d } = this;
    const angle = Math.atan2(b, a);
    this.scaleX = Math.sqrt(a * a + b * b);
    this.scaleY = Math.sqrt(c * c + d * d);
    this.rotation = angle / RADIANS_PER_DEGREE;
    this.skew = Math.atan2(-c, d) - angle;
  }

  setScale(scaleX: number, scaleY: number): void {
    if (scaleX !== this.scaleX) this.setXAxis(scaleX);
    if (scaleY !== this.scaleY) this.setYAxis(scaleY);
  }

  setRotation(degrees: number): void {
    const turn = degrees % 360;
    this.rotation = turn > 180 ? turn - 360 : turn < -180 ? turn + 360 : turn;
    if (Number.isNaN(turn)) return;
    this.setXAxis(this.scaleX);
    this.setYAxis(this.scaleY);
  }

  /** Scales `content` to a width or a height in the parent. The size that isn't given is NaN. */
  resize(content: Bounds, width: number, height: number): void {
    const cos = Math.abs(Math.cos(this.angle));
    const sin = Math.abs(Math.sin(this.angle));
    const turnedWidth = cos * content.width + sin * content.height;
    const turnedHeight = sin * content.width + cos * content.height;
    const scaledWidth = content.width * this.scaleX;
    const scaledHeight = content.height * this.scaleY;
    if (Number.isNaN(height)) {
      const scaleY = sin && turnedHeight ? (sin * scaledWidth + cos * scaledHeight) / turnedHeight : this.scaleY;
      this.setScale(turnedWidth ? width / turnedWidth : 0, scaleY);
    } else {
      const scaleX = sin && turnedWidth ? (cos * scaledWidth + sin * scaledHeight) / turnedWidth : this.scaleX;
      this.setScale(scaleX, turnedHeight ? height / turnedHeight : 0);
    }
  }

  private get angle(): number {
    return (this.rotation || 0) * RADIANS_PER_DEGREE;
  }

  private setXAxis(scale: number): void {
    const { angle } = this;
    this.scaleX = scale;
    this.a = Math.fround((scale || 0) * Math.cos(angle));
    this.b = Math.fround((scale || 0) * Math.sin(angle)) + 0;
  }

  private setYAxis(scale: number): void {
    const angle = this.angle + this.skew;
    this.scaleY = scale;
    this.c = Math.fround((scale || 0) * -Math.sin(angle)) + 0;
    this.d = Math.fround((scale || 0) * Math.cos(angle));
  }
}
