import { declareClass } from "../../as3/classes/declareClass.js";
import type { GameInputDevice } from "../ui/GameInputDevice.js";
import { Event } from "./Event.js";

export class GameInputEvent extends Event {
  static readonly DEVICE_ADDED: string = "deviceAdded";
  static readonly DEVICE_REMOVED: string = "deviceRemoved";
  static readonly DEVICE_UNUSABLE: string = "deviceUnusable";

  $device: GameInputDevice;

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false, device: GameInputDevice = null) {
    super(type, bubbles, cancelable);
    this.$device = device;
  }

  get device(): GameInputDevice {
    return this.$device;
  }

  override clone(): Event {
    return new GameInputEvent(this.type, this.bubbles, this.cancelable, this.device);
  }

  override toString(): string {
    return this.$format("GameInputEvent", "device");
  }

  static {
    declareClass(this, "flash.events::GameInputEvent", { final: true });
  }
}
