import type { TouchInput } from "./TouchInput.js";

/** What `Mouse`, `Keyboard` and `Multitouch` know and set. There is one for each program. */
export class Devices {
  mouseHidden = false;
  /** A `MouseCursor` or a registered name. */
  cursor = "auto";
  /** The CSS for each name that `Mouse.cursor` accepts. */
  readonly cursors = new Map([
    ["auto", null],
    ["arrow", "default"],
    ["button", "pointer"],
    ["hand", "grab"],
    ["ibeam", "text"],
  ]);
  capsLock = false;
  numLock = false;
  touchMode = "gesture";
  /** Set while fingers make touch events. */
  touch: TouchInput = null;
  mapTouchToMouse = true;
}
