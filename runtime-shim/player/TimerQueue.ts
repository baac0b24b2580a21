/** A call that is waiting for its time. */
export interface ScheduledCall {
  due: number;
  readonly action: () => void;
}

/** Calls in order of their time and, for equal times, of their arrival. */
export class TimerQueue {
  private readonly calls: ScheduledCall[] = [];

  /** The time of the earliest call, or Infinity. */
  get nextDue(): number {
    return this.calls.length > 0 ? this.calls[0].due : Infinity;
  }

  add(call: ScheduledCall): void {
    let index = this.calls.length;
    while (index > 0 && this.calls[index - 1].due > call.due) index--;
    this.calls.splice(index, 0, call);
  }

  remove(call: ScheduledCall): void {
    const index = this.calls.indexOf(call);
    if (index >= 0) this.calls.splice(index, 1);
  }

  takeNext(): ScheduledCall {
    return this.calls.shift();
  }

  clear(): void {
    this.calls.length = 0;
  }
}
