import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { int } from "../../as3/toplevel/int.js";
import { Ticker } from "../../player/Ticker.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { TimerEvent } from "../events/TimerEvent.js";

export class Timer extends EventDispatcher {
  $delay = 0;
  $repeatCount = 0;
  $count = 0;
  $ticker: Ticker = null;

  constructor(delay: number, repeatCount: int = 0) {
    super();
    if (delay !== undefined) this.$construct(delay, repeatCount);
  }

  $construct(delay: number, repeatCount: int = 0): void {
    this.$delay = checkedDelay(delay);
    this.$repeatCount = repeatCount | 0;
  }

  get delay(): number {
    return this.$delay;
  }

  set delay(value: number) {
    this.$delay = checkedDelay(+value);
    if (!this.$ticker) return;
    this.stop();
    this.start();
  }

  get repeatCount(): int {
    return this.$repeatCount;
  }

  set repeatCount(value: int) {
    this.$repeatCount = value | 0;
    if (this.$ticker && this.$isDone()) this.stop();
  }

  get currentCount(): int {
    return this.$count;
  }

  get running(): boolean {
    return this.$ticker !== null;
  }

  start(): void {
    this.$ticker ??= new Ticker(this.$delay, () => this.$tick());
  }

  stop(): void {
    this.$ticker?.stop();
    this.$ticker = null;
  }

  reset(): void {
    if (this.$ticker) this.stop();
    this.$count = 0;
  }

  $isDone(): boolean {
    return this.$repeatCount !== 0 && this.$count >= this.$repeatCount;
  }

  $tick(): void {
    this.$count++;
    this.$dispatch(new TimerEvent(TimerEvent.TIMER));
    if (!this.$isDone()) return;
    this.stop();
    this.dispatchEvent(new TimerEvent(TimerEvent.TIMER_COMPLETE));
  }

  static {
    declareClass(this, "flash.utils::Timer");
  }
}

function checkedDelay(delay: number): number {
  if (!(delay >= 0 && delay < Infinity)) throw flashError(2066);
  return delay;
}
