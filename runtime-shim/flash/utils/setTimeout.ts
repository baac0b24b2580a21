import type { uint } from "../../as3/toplevel/uint.js";
import { numberedTickers } from "../../player/Ticker.js";

export function setTimeout(closure: Function, delay: number, ...args: any[]): uint {
  return numberedTickers().start(closure, delay, args, false);
}
