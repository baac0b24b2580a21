import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { int } from "../../as3/toplevel/int.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import type { GameInputDevice } from "./GameInputDevice.js";

/** @partial numDevices: no game controller is ever found */
export class GameInput extends EventDispatcher {
  constructor() {
    super();
  }

  static get isSupported(): boolean {
    return false;
  }

  static get numDevices(): int {
    return 0;
  }

  static getDeviceAt(_index: int): GameInputDevice {
    throw flashError(1506);
  }

  static {
    declareClass(this, "flash.ui::GameInput", { final: true });
  }
}
