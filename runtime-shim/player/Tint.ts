/** The eight numbers of a colour transform. `flash.geom.ColorTransform` has this shape. */
export interface ColorValues {
  redMultiplier: number;
  greenMultiplier: number;
  blueMultiplier: number;
  alphaMultiplier: number;
  redOffset: number;
  greenOffset: number;
  blueOffset: number;
  alphaOffset: number;
}

/** The player's own colour transform, changed in place. */
export class Tint implements ColorValues {
  redMultiplier = 1;
  greenMultiplier = 1;
  blueMultiplier = 1;
  alphaMultiplier = 1;
  redOffset = 0;
  greenOffset = 0;
  blueOffset = 0;
  alphaOffset = 0;

  /** Whether it does nothing that `alphaMultiplier` doesn't say. */
  get onlyFades(): boolean {
    return (
      this.redMultiplier === 1 &&
      this.greenMultiplier === 1 &&
      this.blueMultiplier === 1 &&
      this.redOffset === 0 &&
      this.greenOffset === 0 &&
      this.blueOffset === 0 &&
      this.alphaOffset === 0
    );
  }

  copy(other: ColorValues): this {
    this.redMultiplier = other.redMultiplier;
    this.greenMultiplier = other.greenMultiplier;
    this.blueMultiplier = other.blueMultiplier;
    this.alphaMultiplier = other.alphaMultiplier;
    this.redOffset = other.redOffset;
    this.greenOffset = other.greenOffset;
    this.blueOffset = other.blueOffset;
    this.alphaOffset = other.alphaOffset;
    return this;
  }

  equals(other: ColorValues): boolean {
    return (
      this.redMultiplier === other.redMultiplier &&
      this.greenMultiplier === other.greenMultiplier &&
      this.blueMultiplier === other.blueMultiplier &&
      this.alphaMultiplier === other.alphaMultiplier &&
      this.redOffset === other.redOffset &&
      this.greenOffset === other.greenOffset &&
      this.blueOffset === other.blueOffset &&
      this.alphaOffset === other.alphaOffset
    );
  }

  /** Becomes `inner` followed by itself. */
  after(inner: ColorValues): this {
    this.redOffset += this.redMultiplier * inner.redOffset;
    this.greenOffset += this.greenMultiplier * inner.greenOffset;
    this.blueOffset += this.blueMultiplier * inner.blueOffset;
    this.alphaOffset += this.alphaMultiplier * inner.alphaOffset;
    this.redMultiplier *= inner.redMultiplier;
    this.greenMultiplier *= inner.greenMultiplier;
    this.blueMultiplier *= inner.blueMultiplier;
    this.alphaMultiplier *= inner.alphaMultiplier;
    return this;
  }
}

export const NO_TINT: Readonly<Tint> = /* @__PURE__ */ new Tint();
