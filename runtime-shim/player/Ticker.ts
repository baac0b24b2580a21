import { activePlayer } from "./current.js";
import type { Player } from "./Player.js";
import type { ScheduledCall } from "./TimerQueue.js";

/** Flash Player repeats no faster than about this, in milliseconds. */
const SHORTEST_PERIOD = 10;

/** Calls an action at intervals: by the player's clock, or by JavaScript's for code that runs without a player. */
export class Ticker {
  private readonly player: Player = activePlayer();
  private readonly call: ScheduledCall = null;
  private readonly native: ReturnType<typeof setInterval> = null;

  constructor(interval: number, action: () => void) {
    const { player } = this;
    const period = Math.max(interval || 0, SHORTEST_PERIOD);
    if (!player) {
      this.native = setInterval(action, interval);
      return;
    }
    const tick = (): void => {
      // It keeps to its beat, but doesn't make up for ticks that it missed.
      const next = this.call.due + period;
      const now = player.time;
      this.call.due = next > now ? next : now + period;
      player.reschedule(this.call);
      action();
    };
    this.call = player.schedule(tick, Math.max(interval || 0, 1));
  }

  stop(): void {
    if (this.player) this.player.cancel(this.call);
    else clearInterval(this.native);
  }
}

/** The tickers of `setTimeout` and `setInterval`, by the numbers that those return. */
class NumberedTickers {
  private readonly tickers = new Map<number, Ticker>();
  private lastId = 0;

  start(closure: Function, delay: number, args: unknown[], repeats: boolean): number {
    const id = ++this.lastId;
    const tick = (): void => {
      if (!repeats) this.stop(id);
      closure(...args);
    };
    this.tickers.set(id, new Ticker(delay, tick));
    return id;
  }

  stop(id: number): void {
    this.tickers.get(id)?.stop();
    this.tickers.delete(id);
  }
}

let withoutPlayer: NumberedTickers = null;

export function numberedTickers(): NumberedTickers {
  return activePlayer()?.service(NumberedTickers) ?? (withoutPlayer ??= new NumberedTickers());
}
