import type { Stage } from "../flash/display/Stage.js";
import type { EventDispatcher } from "../flash/events/EventDispatcher.js";
import type { Host } from "../host/Host.js";
import { activatePlayer } from "./current.js";
import type { PlayerSettings } from "./settings.js";
import { type ScheduledCall, TimerQueue } from "./TimerQueue.js";

/**
 * One running program. Every way into its code goes through `run`, so that `currentPlayer()` is right when several
 * share a page, and nothing runs once it has stopped. A driver (`mount`, `runHeadless`) supplies the passing of time.
 */
export class Player {
  readonly host: Host;
  readonly settings: PlayerSettings;
  /** The program's own address. */
  readonly url: string;
  /** By the host's clock. */
  readonly startTime: number;
  stage: Stage = null;
  stopped = false;
  /** What `System.exit` asked for. */
  exitCode = 0;
  /** The number in the name of the next display object. */
  instanceCount = 1;

  readonly timers = new TimerQueue();
  /** Who listens for each event that goes to everyone, such as enterFrame, in the order they began to. */
  readonly audiences = new Map<string, readonly EventDispatcher[]>();
  /** Work that the host is doing for the program. */
  readonly inFlight = new Set<Promise<void>>();
  /** Gets an uncaught error first, and returns true when the program dealt with it. */
  interceptError: (error: unknown) => boolean = null;
  /** Tells the driver that the earliest timer may have changed. */
  onScheduled: () => void = null;
  /** Asks the driver to draw without waiting for the next frame. */
  requestDraw: () => void = null;

  private readonly cleanUps = new Set<() => void>();
  private readonly services = new Map<object, unknown>();
  /** How many calls of `run` are under way. */
  depth = 0;

  constructor(host: Host, settings: PlayerSettings) {
    this.host = host;
    this.settings = settings;
    const url = settings.url ?? "main.swf";
    // Nothing resolves against the address of a blank page.
    this.url = URL.canParse(url, host.baseUrl) ? new URL(url, host.baseUrl).href : url;
    this.startTime = host.now();
  }

  /** Milliseconds since the program started. */
  get time(): number {
    return this.host.now() - this.startTime;
  }

  /** Runs the program's code. An error that it throws is reported as uncaught. */
  run(action: () => void): void {
    if (this.stopped) return;
    const earlier = activatePlayer(this);
    this.depth++;
    try {
      action();
    } catch (error) {
      this.reportUncaught(error);
    } finally {
      this.depth--;
      // Code outside any program, such as a page's own handler, carries on with the one that ran last.
      if (earlier?.depth > 0) activatePlayer(earlier);
    }
  }

  reportUncaught(error: unknown): void {
    if (!this.interceptError?.(error)) this.host.reportError(error);
  }

  /** Runs `action` after `delay` milliseconds. With no delay, that is once the running code has returned. */
  schedule(action: () => void, delay = 0): ScheduledCall {
    const call = { due: this.time + delay, action };
    this.reschedule(call);
    return call;
  }

  /** Queues a call that has run, or was cancelled, for its new `due` time. */
  reschedule(call: ScheduledCall): void {
    if (this.stopped) return;
    this.timers.add(call);
    this.onScheduled?.();
  }

  cancel(call: ScheduledCall): void {
    this.timers.remove(call);
  }

  /** Continues the program when the host's work ends. Under Node the virtual clock waits for it. */
  after<T>(work: Promise<T>, done: (result: T) => void, failed?: (error: unknown) => void): void {
    const finish = (action: () => void): void => {
      this.inFlight.delete(tracked);
      this.run(action);
    };
    const tracked = work.then(
      (result) => finish(() => done(result)),
      (error) => finish(() => (failed ? failed(error) : this.reportUncaught(error))),
    );
    this.inFlight.add(tracked);
  }

  /** Registers something to free when the program stops. The returned function withdraws it. */
  onStop(cleanUp: () => void): () => void {
    this.cleanUps.add(cleanUp);
    return () => void this.cleanUps.delete(cleanUp);
  }

  /** This program's one instance of a class: the place for state that Flash kept per program. */
  service<T>(kind: new (player: Player) => T): T {
    if (!this.services.has(kind)) this.services.set(kind, new kind(this));
    return this.services.get(kind) as T;
  }

  stop(): void {
    if (this.stopped) return;
    for (const cleanUp of this.cleanUps) this.run(cleanUp);
    this.stopped = true;
    this.cleanUps.clear();
    this.timers.clear();
    this.audiences.clear();
    this.services.clear();
  }
}
