import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import { oneOf } from "../../player/arguments.js";
import { currentPlayer } from "../../player/current.js";
import { Devices } from "../../player/input/Devices.js";
import { Input } from "../../player/input/Input.js";
import { TouchInput } from "../../player/input/TouchInput.js";

const devices = (): Devices => currentPlayer().service(Devices);

export class Multitouch {
  static get inputMode(): string {
    return devices().touchMode;
  }

  static set inputMode(value: string) {
    devices().touchMode = oneOf(value, ["none", "gesture", "touchPoint"], "inputMode");
    const player = currentPlayer();
    devices().touch = value === "touchPoint" ? new TouchInput(player.stage, player.service(Input).keys) : null;
  }

  static get mapTouchToMouse(): boolean {
    return devices().mapTouchToMouse;
  }

  static set mapTouchToMouse(value: boolean) {
    devices().mapTouchToMouse = !!value;
  }

  static get maxTouchPoints(): int {
    return globalThis.navigator?.maxTouchPoints ?? 0;
  }

  static get supportsTouchEvents(): boolean {
    return Multitouch.maxTouchPoints > 0;
  }

  static get supportsGestureEvents(): boolean {
    return false;
  }

  static get supportedGestures(): Vector<string> {
    return null;
  }

  static {
    declareClass(this, "flash.ui::Multitouch", { final: true });
  }
}
