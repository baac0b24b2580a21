/** A program that reads the clock this often in one frame is waiting for it. */
const PATIENT_READS = 10_000;
const STEP_PER_READ = 0.01;
/** So is one that has kept reading it for this many real milliseconds. */
const PATIENT_TIME = 500;
const FEWEST_READS = 50;

/** Time that jumps to whatever is due next, so that nothing waits. */
export class VirtualClock {
  private time = 0;
  private reads = 0;
  private realStart = performance.now();
  private readonly flows: boolean;

  /** When it `flows`, the time that code takes counts too. Otherwise each run reads the same times. */
  constructor(flows: boolean) {
    this.flows = flows;
  }

  now(): number {
    if (this.flows) return this.time + performance.now() - this.realStart;
    this.reads++;
    if (this.reads > PATIENT_READS) this.time += STEP_PER_READ;
    else if (this.reads > FEWEST_READS && performance.now() - this.realStart > PATIENT_TIME) this.time++;
    return this.time;
  }

  /** Does nothing to a clock that is past that time. */
  advanceTo(time: number): void {
    this.time = Math.max(this.flows ? this.now() : this.time, time);
    this.reads = 0;
    this.realStart = performance.now();
  }
}
