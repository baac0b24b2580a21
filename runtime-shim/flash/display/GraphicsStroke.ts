import { declareClass } from "../../as3/classes/declareClass.js";
import type { IGraphicsFill } from "./IGraphicsFill.js";
import { oneOf } from "../../player/arguments.js";
import type { Graphics } from "./Graphics.js";
import { IGraphicsData } from "./IGraphicsData.js";
import { IGraphicsStroke } from "./IGraphicsStroke.js";

export class GraphicsStroke implements IGraphicsStroke, IGraphicsData {
  thickness: number;
  pixelHinting: boolean;
  $scaleMode: string;
  $caps: string;
  $joints: string;
  miterLimit: number;
  fill: IGraphicsFill;

  constructor(
    thickness: number = NaN,
    pixelHinting: boolean = false,
    scaleMode: string = "normal",
    caps: string = "none",
    joints: string = "round",
    miterLimit: number = 3,
    fill: IGraphicsFill = null,
  ) {
    this.thickness = thickness;
    this.pixelHinting = pixelHinting;
    this.scaleMode = scaleMode;
    this.caps = caps;
    this.joints = joints;
    this.miterLimit = miterLimit;
    this.fill = fill;
  }

  get scaleMode(): string {
    return this.$scaleMode;
  }

  set scaleMode(value: string) {
    this.$scaleMode = oneOf(value ?? "", ["normal", "none", "horizontal", "vertical"], "scaleMode");
  }

  get caps(): string {
    return this.$caps;
  }

  set caps(value: string) {
    this.$caps = oneOf(value ?? "", ["none", "round", "square"], "caps");
  }

  get joints(): string {
    return this.$joints;
  }

  set joints(value: string) {
    this.$joints = oneOf(value ?? "", ["round", "bevel", "miter"], "joints");
  }

  $drawOn(graphics: Graphics): void {
    const paint = this.fill?.$paint?.();
    graphics.lineStyle(
      paint ? this.thickness : NaN,
      0,
      1,
      this.pixelHinting,
      this.$scaleMode,
      this.$caps,
      this.$joints,
      this.miterLimit,
    );
    graphics.$paintLine(paint);
  }

  static {
    declareClass(this, "flash.display::GraphicsStroke", {
      final: true,
      interfaces: [IGraphicsStroke, IGraphicsData],
      members: {
        thickness: "Number",
        pixelHinting: "Boolean",
        miterLimit: "Number",
        fill: "flash.display::IGraphicsFill",
      },
    });
  }
}
