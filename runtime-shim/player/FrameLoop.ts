import type { DisplayObject } from "../flash/display/DisplayObject.js";
import { Event } from "../flash/events/Event.js";
import { applyScrollRects } from "./list/scrolling.js";
import type { Player } from "./Player.js";

/** A timeline's part in a frame. Each phase visits the participants in the order they joined. */
export interface FrameParticipant {
  /** Before enterFrame: moves the playhead. */
  $advanceFrame?(): void;
  /** After enterFrame: constructs what the new frame places. */
  $constructFrame?(): void;
  /** After frameConstructed. */
  $runFrameScripts?(): void;
  /** After exitFrame. */
  $finishFrame?(): void;
}

const AT_TARGET = 2;

/** The phases of a frame, in Flash's order. */
export class FrameLoop {
  readonly participants = new Set<FrameParticipant>();
  private readonly player: Player;

  constructor(player: Player) {
    this.player = player;
  }

  /** Whether another frame would run any of the program's code. */
  get hasWork(): boolean {
    const hears = (type: string): boolean => this.player.audiences.get(type)?.length > 0;
    return this.participants.size > 0 || [Event.ENTER_FRAME, Event.FRAME_CONSTRUCTED, Event.EXIT_FRAME].some(hears);
  }

  playFrame(): void {
    this.runPhase("$advanceFrame");
    this.broadcast(Event.ENTER_FRAME);
    this.completeFrame();
  }

  /** The phases after enterFrame. The first frame has only these. */
  completeFrame(): void {
    this.runPhase("$constructFrame");
    this.broadcast(Event.FRAME_CONSTRUCTED);
    this.runPhase("$runFrameScripts");
    this.broadcast(Event.EXIT_FRAME);
    this.runPhase("$finishFrame");
  }

  /** Dispatches the render event that `Stage.invalidate` asked for. Call it before each drawing. */
  beforeDraw(): void {
    const { stage } = this.player;
    if (stage.$renderRequested) {
      stage.$renderRequested = false;
      this.broadcast(Event.RENDER);
    }
    applyScrollRects();
  }

  /** Sends an event to each object that listens for it, with no capture and no bubbling. */
  broadcast(type: string): void {
    const audience = this.player.audiences.get(type);
    if (!audience?.length) return;
    const event = new Event(type);
    for (let i = 0; i < audience.length && !this.player.stopped; i++) {
      const target = audience[i];
      if (type === Event.RENDER && !(target as DisplayObject).$stage()) continue;
      event.$target = target.$owner ?? target;
      event.$stopped = event.$stoppedAtOnce = false;
      target.$notify(event, AT_TARGET);
    }
  }

  private runPhase(phase: keyof FrameParticipant): void {
    if (this.participants.size === 0) return;
    for (const participant of this.participants) {
      try {
        participant[phase]?.();
      } catch (error) {
        this.player.reportUncaught(error);
      }
    }
  }
}
