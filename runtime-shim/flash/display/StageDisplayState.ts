import { declareClass } from "../../as3/classes/declareClass.js";

export class StageDisplayState {
  static readonly FULL_SCREEN: string = "fullScreen";
  static readonly FULL_SCREEN_INTERACTIVE: string = "fullScreenInteractive";
  static readonly NORMAL: string = "normal";

  static {
    declareClass(this, "flash.display::StageDisplayState", { final: true });
  }
}
