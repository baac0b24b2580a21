import type { int } from "../../as3/toplevel/int.js";
import { activePlayer } from "../../player/current.js";

export function getTimer(): int {
  // The sum of a virtual clock's steps may fall a hair short of a whole number.
  return ((activePlayer()?.time ?? performance.now()) + 1e-6) | 0;
}
