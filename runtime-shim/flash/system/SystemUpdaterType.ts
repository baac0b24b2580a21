import { declareClass } from "../../as3/classes/declareClass.js";

export class SystemUpdaterType {
  static readonly SYSTEM: string = "system";
  static readonly DRM: string = "drm";

  static {
    declareClass(this, "flash.system::SystemUpdaterType");
  }
}
