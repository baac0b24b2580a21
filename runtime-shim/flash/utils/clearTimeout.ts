import type { uint } from "../../as3/toplevel/uint.js";
import { numberedTickers } from "../../player/Ticker.js";

export function clearTimeout(id: uint): void {
  numberedTickers().stop(id);
}
