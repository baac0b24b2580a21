import { declareClass } from "../../as3/classes/declareClass.js";
import { gradientPaint } from "../../player/graphics/paints.js";
import { oneOf } from "../../player/arguments.js";
import type { Paint } from "../../player/graphics/styles.js";
import type { Matrix } from "../geom/Matrix.js";
import type { Graphics } from "./Graphics.js";
import { IGraphicsData } from "./IGraphicsData.js";
import { IGraphicsFill } from "./IGraphicsFill.js";

export class GraphicsGradientFill implements IGraphicsFill, IGraphicsData {
  $type: string;
  colors: any[];
  alphas: any[];
  ratios: any[];
  matrix: Matrix;
  $spreadMethod: string;
  $interpolationMethod: string;
  focalPointRatio: number;

  constructor(
    type: string = "linear",
    colors: any[] = null,
    alphas: any[] = null,
    ratios: any[] = null,
    matrix: any = null,
    spreadMethod: any = "pad",
    interpolationMethod: string = "rgb",
    focalPointRatio: number = 0,
  ) {
    this.type = type;
    this.colors = colors;
    this.alphas = alphas;
    this.ratios = ratios;
    this.matrix = matrix;
    this.spreadMethod = spreadMethod;
    this.interpolationMethod = interpolationMethod;
    this.focalPointRatio = focalPointRatio;
  }

  get type(): string {
    return this.$type;
  }

  set type(value: string) {
    this.$type = oneOf(value ?? "", ["linear", "radial"], "type");
  }

  get spreadMethod(): string {
    return this.$spreadMethod;
  }

  set spreadMethod(value: string) {
    this.$spreadMethod = oneOf(value ?? "", ["pad", "reflect", "repeat"], "spreadMethod");
  }

  get interpolationMethod(): string {
    return this.$interpolationMethod;
  }

  set interpolationMethod(value: string) {
    this.$interpolationMethod = oneOf(value ?? "", ["rgb", "linearRGB"], "interpolationMethod");
  }

  $paint(): Paint {
    return (
      this.colors &&
      gradientPaint(
        this.$type,
        this.colors,
        this.alphas,
        this.ratios,
        this.matrix,
        this.$spreadMethod,
        this.$interpolationMethod,
        this.focalPointRatio,
      )
    );
  }

  $drawOn(graphics: Graphics): void {
    graphics.$pen.beginFill(this.$paint());
  }

  static {
    declareClass(this, "flash.display::GraphicsGradientFill", {
      final: true,
      interfaces: [IGraphicsFill, IGraphicsData],
      members: {
        colors: "Array",
        alphas: "Array",
        ratios: "Array",
        matrix: "flash.geom::Matrix",
        focalPointRatio: "Number",
      },
    });
  }
}
