import { declareClass } from "../../as3/classes/declareClass.js";

export class Orientation3D {
  static readonly AXIS_ANGLE: string = "axisAngle";
  static readonly EULER_ANGLES: string = "eulerAngles";
  static readonly QUATERNION: string = "quaternion";

  static {
    declareClass(this, "flash.geom::Orientation3D", { final: true });
  }
}
