import { declareClass } from "../../as3/classes/declareClass.js";
import { oneOf } from "../../player/arguments.js";
import type { int } from "../../as3/toplevel/int.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import type { Graphics } from "./Graphics.js";
import { IGraphicsData } from "./IGraphicsData.js";
import { IGraphicsPath } from "./IGraphicsPath.js";

export class GraphicsTrianglePath implements IGraphicsPath, IGraphicsData {
  vertices: Vector<number>;
  indices: Vector<int>;
  uvtData: Vector<number>;
  $culling: string;

  constructor(
    vertices: Vector<number> = null,
    indices: Vector<int> = null,
    uvtData: Vector<number> = null,
    culling: string = "none",
  ) {
    this.vertices = vertices;
    this.indices = indices;
    this.uvtData = uvtData;
    this.culling = culling;
  }

  get culling(): string {
    return this.$culling;
  }

  set culling(value: string) {
    this.$culling = oneOf(value ?? "", ["none", "positive", "negative"], "culling");
  }

  $drawOn(graphics: Graphics): void {
    graphics.drawTriangles(this.vertices, this.indices, this.uvtData, this.$culling);
  }

  static {
    declareClass(this, "flash.display::GraphicsTrianglePath", {
      final: true,
      interfaces: [IGraphicsPath, IGraphicsData],
      members: {
        vertices: "__AS3__.vec::Vector.<Number>",
        indices: "__AS3__.vec::Vector.<int>",
        uvtData: "__AS3__.vec::Vector.<Number>",
      },
    });
  }
}
