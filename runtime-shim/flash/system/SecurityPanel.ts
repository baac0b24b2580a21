import { declareClass } from "../../as3/classes/declareClass.js";

export class SecurityPanel {
  static readonly CAMERA: string = "camera";
  static readonly DEFAULT: string = "default";
  static readonly DISPLAY: string = "display";
  static readonly LOCAL_STORAGE: string = "localStorage";
  static readonly MICROPHONE: string = "microphone";
  static readonly PRIVACY: string = "privacy";
  static readonly SETTINGS_MANAGER: string = "settingsManager";

  static {
    declareClass(this, "flash.system::SecurityPanel", { final: true });
  }
}
