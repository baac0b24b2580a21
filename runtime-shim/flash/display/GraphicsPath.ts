import { declareClass } from "../../as3/classes/declareClass.js";
import { int } from "../../as3/toplevel/int.js";
import { newVector } from "../../as3/vectors/vectorType.js";
import { GraphicsPathCommand } from "./GraphicsPathCommand.js";
import { throwError } from "../../as3/errors/flashError.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import type { Graphics } from "./Graphics.js";
import { IGraphicsData } from "./IGraphicsData.js";
import { IGraphicsPath } from "./IGraphicsPath.js";

const WINDINGS = ["evenOdd", "nonZero"];

export class GraphicsPath implements IGraphicsPath, IGraphicsData {
  commands: Vector<int>;
  data: Vector<number>;
  $winding: string;

  constructor(commands: Vector<int> = null, data: Vector<number> = null, winding: string = "evenOdd") {
    this.commands = commands;
    this.data = data;
    // Not by the setter or `oneOf`: a stack trace shows where Flash threw.
    if (!WINDINGS.includes(winding)) throwError(2008, "winding");
    this.$winding = winding;
  }

  get winding(): string {
    return this.$winding;
  }

  set winding(value: string) {
    if (!WINDINGS.includes(value)) throwError(2008, "winding");
    this.$winding = value;
  }

  moveTo(x: number, y: number): void {
    this.$append(GraphicsPathCommand.MOVE_TO, x, y);
  }

  lineTo(x: number, y: number): void {
    this.$append(GraphicsPathCommand.LINE_TO, x, y);
  }

  curveTo(controlX: number, controlY: number, anchorX: number, anchorY: number): void {
    this.$append(GraphicsPathCommand.CURVE_TO, controlX, controlY, anchorX, anchorY);
  }

  cubicCurveTo(
    controlX1: number,
    controlY1: number,
    controlX2: number,
    controlY2: number,
    anchorX: number,
    anchorY: number,
  ): void {
    this.$append(GraphicsPathCommand.CUBIC_CURVE_TO, controlX1, controlY1, controlX2, controlY2, anchorX, anchorY);
  }

  wideMoveTo(x: number, y: number): void {
    this.$append(GraphicsPathCommand.WIDE_MOVE_TO, 0, 0, x, y);
  }

  wideLineTo(x: number, y: number): void {
    this.$append(GraphicsPathCommand.WIDE_LINE_TO, 0, 0, x, y);
  }

  $append(command: int, ...values: number[]): void {
    (this.commands ??= newVector(int)).push(command);
    (this.data ??= newVector(Number)).push(...values);
  }

  $drawOn(graphics: Graphics): void {
    graphics.drawPath(this.commands, this.data, this.$winding);
  }

  static {
    declareClass(this, "flash.display::GraphicsPath", {
      final: true,
      interfaces: [IGraphicsPath, IGraphicsData],
      members: { commands: "__AS3__.vec::Vector.<int>", data: "__AS3__.vec::Vector.<Number>" },
    });
  }
}
