import { declareClass } from "../../as3/classes/declareClass.js";
import type { Affine } from "../../player/Affine.js";
import { oneOf } from "../../player/arguments.js";
import type { Bounds } from "../../player/Bounds.js";
import { linkedImage } from "../../player/pixels/linkedImages.js";
import type { Painter } from "../../player/render/Painter.js";
import { type BitmapData, bitmapDataOf } from "./BitmapData.js";
import { DisplayObject } from "./DisplayObject.js";

const SNAPPINGS = ["auto", "always", "never"];

export class Bitmap extends DisplayObject {
  $bitmapData: BitmapData = null;
  $pixelSnapping = "auto";
  $smoothing = false;
  /** The version of the pixels that `$revision` accounts for. */
  $pixelVersion = -1;

  /** A subclass that `linkImage` gave an image starts with a copy of it. */
  constructor(bitmapData: BitmapData = null, pixelSnapping: string = "auto", smoothing: boolean = false) {
    super();
    const linked = bitmapData || new.target === Bitmap ? null : linkedImage(new.target);
    if (linked) this.$bitmapData = bitmapDataOf(linked);
    this.$construct(bitmapData, pixelSnapping, smoothing);
  }

  $construct(bitmapData: BitmapData = null, pixelSnapping: string = "auto", smoothing: boolean = false): void {
    this.$bitmapData = bitmapData ?? this.$bitmapData;
    this.$pixelSnapping = oneOf(pixelSnapping ?? "auto", SNAPPINGS, "pixelSnapping");
    this.$smoothing = !!smoothing;
  }

  get bitmapData(): BitmapData {
    return this.$bitmapData;
  }

  set bitmapData(value: BitmapData) {
    if (value === this.$bitmapData) return;
    this.$bitmapData = value ?? null;
    this.$smoothing = false;
    this.$invalidate();
  }

  get pixelSnapping(): string {
    return this.$pixelSnapping;
  }

  set pixelSnapping(value: string) {
    this.$pixelSnapping = oneOf(value, SNAPPINGS, "pixelSnapping");
    this.$invalidate();
  }

  get smoothing(): boolean {
    return this.$smoothing;
  }

  set smoothing(value: boolean) {
    this.$smoothing = !!value;
    this.$invalidate();
  }

  override $addContentBounds(out: Bounds): void {
    const surface = this.$bitmapData?.$surface;
    if (!surface) return;
    out.addPoint(0, 0);
    out.addPoint(surface.width, surface.height);
  }

  override $hitsContent(x: number, y: number): boolean {
    return this.$bitmapData?.$surface?.contains(x, y) ?? false;
  }

  override $contentVersion(): number {
    const version = this.$bitmapData?.$surface?.version ?? -1;
    if (version !== this.$pixelVersion) this.$revision++;
    this.$pixelVersion = version;
    return this.$revision;
  }

  override $paint(painter: Painter, matrix: Affine): void {
    const surface = this.$bitmapData?.$surface;
    if (surface) painter.paintSurface(this, surface, matrix, this.$smoothing, this.$pixelSnapping);
  }

  static {
    declareClass(this, "flash.display::Bitmap");
  }
}
