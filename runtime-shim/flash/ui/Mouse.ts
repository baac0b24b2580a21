import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import { oneOf, required } from "../../player/arguments.js";
import { currentPlayer } from "../../player/current.js";
import { Devices } from "../../player/input/Devices.js";
import type { MouseCursorData } from "./MouseCursorData.js";

const devices = (): Devices => currentPlayer().service(Devices);

export class Mouse {
  static get supportsCursor(): boolean {
    return true;
  }

  static get supportsNativeCursor(): boolean {
    return true;
  }

  static get cursor(): string {
    return devices().cursor;
  }

  static set cursor(value: string) {
    devices().cursor = oneOf(value, [...devices().cursors.keys()], "cursor");
  }

  static hide(): void {
    devices().mouseHidden = true;
  }

  static show(): void {
    devices().mouseHidden = false;
  }

  static registerCursor(name: string, cursor: MouseCursorData): void {
    const css = required(cursor, "cursor").$css();
    if (!css) throw flashError(2004);
    devices().cursors.set(required(name, "name"), css);
  }

  static unregisterCursor(name: string): void {
    if (!devices().cursors.get(name)?.startsWith("url")) return;
    devices().cursors.delete(name);
    if (devices().cursor === name) devices().cursor = "auto";
  }

  static {
    declareClass(this, "flash.ui::Mouse", { final: true });
  }
}
