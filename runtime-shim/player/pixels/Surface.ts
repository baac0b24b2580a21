import type { Region } from "./region.js";

/** A grid of pixels, in the form that pixel.ts describes. Every pixel of an opaque surface has full alpha. */
export class Surface {
  readonly width: number;
  readonly height: number;
  readonly transparent: boolean;
  readonly pixels: Int32Array;
  /** Goes up with every change, so that what was made from the pixels can tell when it is stale. */
  version = 0;

  constructor(width: number, height: number, transparent = true, pixels: Int32Array = new Int32Array(width * height)) {
    this.width = width;
    this.height = height;
    this.transparent = transparent;
    this.pixels = pixels;
  }

  get bounds(): Region {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  changed(): void {
    this.version++;
  }

  contains(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }

  /** Where `pixels` has the pixel, or -1. */
  indexAt(x: number, y: number): number {
    const { width } = this;
    return x >>> 0 < width && y >>> 0 < this.height ? (Math.imul(y, width) + (x | 0)) | 0 : -1;
  }

  clone(transparent = this.transparent): Surface {
    return new Surface(this.width, this.height, transparent, this.pixels.slice());
  }
}
