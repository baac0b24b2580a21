import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import { notProvided } from "../../as3/errors/notProvided.js";
import type { int } from "../../as3/toplevel/int.js";
import type { Bounds } from "../../player/Bounds.js";
import { DisplayObject } from "../display/DisplayObject.js";
import type { Camera } from "./Camera.js";

/**
 * An empty frame that can be placed and sized.
 * @partial attachNetStream: takes only null, since no video is played
 */
export class Video extends DisplayObject {
  $deblocking: int = 0;
  $smoothing: boolean = false;
  private $width: int;
  private $height: int;

  constructor(width: int = 320, height: int = 240) {
    super();
    this.$construct(width, height);
  }

  $construct(width: int = 320, height: int = 240): void {
    if (width < 0 || height < 0) throw flashError(2006);
    [this.$width, this.$height] = width > 0 && height > 0 ? [width, height] : [320, 240];
  }

  get deblocking(): int {
    return this.$deblocking;
  }

  set deblocking(value: int) {
    this.$deblocking = value | 0;
  }

  get smoothing(): boolean {
    return this.$smoothing;
  }

  set smoothing(value: boolean) {
    this.$smoothing = !!value;
  }

  get videoWidth(): int {
    return 0;
  }

  get videoHeight(): int {
    return 0;
  }

  clear(): void {}

  attachNetStream(netStream: any): void {
    if (netStream) throw notProvided("Playing video");
  }

  attachCamera(camera: Camera): void {
    if (camera) throw notProvided("Showing a camera");
  }

  override $addContentBounds(out: Bounds): void {
    out.addPoint(0, 0);
    out.addPoint(this.$width, this.$height);
  }

  override $hitsContent(x: number, y: number): boolean {
    return x >= 0 && x <= this.$width && y >= 0 && y <= this.$height;
  }

  static {
    declareClass(this, "flash.media::Video");
  }
}
