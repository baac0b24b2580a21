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
  /** A Bitmap keeps its size when its data is disposed of. */
  $size: readonly [number, number] = null;

  /** A subclass that `linkImage` gave an image starts with a copy of it. */
  constructor(bitmapData: BitmapData = null, pixelSnapping: string = "auto", smoothing: boolean = false) {
    super();
    const linked = bitmapData || new.target === Bitmap ? null : linkedImage(new.target);
    if (linked) this.$bitmapData = bitmapDataOf(linked);
    this.$construct(bitmapData, pixelSnapping, smoothing);
  }

  $construct(bitmapData: BitmapData = null, pixelSnapping: string = "auto", smoothing: boolean = false): void {
    this.$take(bitmapData ?? this.$bitmapData);
    this.$pixelSnapping = oneOf(pixelSnapping ?? "auto", SNAPPINGS, "pixelSnapping");
    this.$smoothing = !!smoothing;
  }

  get bitmapData(): BitmapData {
    return this.$bitmapData;
  }

  set bitmapData(value: BitmapData) {
    if (value === this.$bitmapData && (!value || value.$surface)) return;
    this.$take(value ?? null);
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

  $take(bitmapData: BitmapData): void {
    const surface = bitmapData?.$surface;
    this.$bitmapData = bitmapData;
    this.$size = surface ? [surface.width, surface.height] : null;
  }

  override $addContentBounds(out: Bounds): void {
    if (!this.$size) return;
    out.addPoint(0, 0);
    out.addPoint(this.$size[0], this.$size[1]);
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
    declareClass(this, "flash.display::Bitmap", { members: { bitmapData: "accessor flash.display::BitmapData" } });
  }
}
