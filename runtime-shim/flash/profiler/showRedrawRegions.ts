import type { uint } from "../../as3/toplevel/uint.js";

/** Does nothing, as in the release player. */
export function showRedrawRegions(_on: boolean, _color: uint = 0xff0000): void {}
