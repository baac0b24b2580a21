import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import type { Sprite } from "../../flash/display/Sprite.js";
import { Event } from "../../flash/events/Event.js";
import { currentPlayer } from "../current.js";
import { FrameLoop, type FrameParticipant } from "../FrameLoop.js";
import type { Player } from "../Player.js";
import { bear } from "./birth.js";
import type { Slot } from "./Slot.js";
import type { Timeline } from "./Timeline.js";
import { inTreeOrder, type Tree } from "./treeOrder.js";

export function currentTimelines(): Timelines {
  return currentPlayer().service(Timelines);
}

function timelineOf(object: DisplayObject): Timeline {
  return (object as Sprite).$playhead as Timeline;
}

function isRetired(object: DisplayObject): boolean {
  return object.$parent ? isRetired(object.$parent) : object.$slot?.isRetired === true;
}

/** Takes all of a program's timelines through each frame in Flash's order. It knows only those that have work to do. */
export class Timelines implements FrameParticipant {
  nextSerial = 0;
  private readonly player: Player;
  private readonly loop: FrameLoop;
  /** Weak, since a clip that is in no list plays on for as long as anything holds it. */
  private readonly running = new Set<WeakRef<Timeline>>();
  private readonly unborn = new Set<Slot>();
  private readonly due = new Set<Timeline>();
  /** Scripts that were added to the present frame while others ran. They come last, in that order. */
  private readonly late: { timeline: Timeline; frame: number }[] = [];
  private isRunningScripts = false;
  /** How many times the playheads have moved. */
  private tick = 0;

  constructor(player: Player) {
    this.player = player;
    this.loop = player.service(FrameLoop);
  }

  setRunning({ reference }: Timeline, isRunning: boolean): void {
    if (!isRunning) return void this.running.delete(reference);
    this.running.add(reference);
    this.loop.participants.add(this);
  }

  requestBirth(slot: Slot): void {
    this.unborn.add(slot);
    this.loop.participants.add(this);
  }

  requestScript(timeline: Timeline): void {
    this.due.add(timeline);
    this.loop.participants.add(this);
  }

  /** Called when code gives a timeline a script for the frame that it is on. */
  scriptAdded(timeline: Timeline): void {
    if (this.isRunningScripts) this.late.push({ timeline, frame: timeline.frame });
    else this.requestScript(timeline);
  }

  /** Has a timeline and its descendants stay where they are when the playheads next move. */
  rest(timeline: Timeline): void {
    timeline.restingTick = this.tick + 1;
    this.loop.participants.add(this);
  }

  /** Runs the program's code. An error in it doesn't stop the frame. */
  attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.player.reportUncaught(error);
    }
  }

  /** Children move before their parents, and from the front. */
  $advanceFrame(): void {
    this.tick++;
    const owners: DisplayObject[] = [];
    for (const reference of this.running) {
      const timeline = reference.deref();
      if (!timeline) this.running.delete(reference);
      else if (isRetired(timeline.owner)) timeline.silence();
      else if (!this.isResting(timeline.owner)) owners.push(timeline.owner);
    }
    for (const { objects } of this.strayFirst(inTreeOrder(owners))) {
      for (const owner of objects.reverse()) timelineOf(owner).advance();
    }
  }

  $constructFrame(): void {
    while (this.unborn.size > 0) {
      const trees = this.strayFirst(inTreeOrder([...this.unborn].map(({ object }) => object)));
      for (const { $slot: slot } of trees.flatMap(({ objects }) => objects)) if (this.unborn.delete(slot)) bear(slot);
    }
  }

  $runFrameScripts(): void {
    this.runScripts(false);
  }

  $finishFrame(): void {
    if (this.running.size + this.unborn.size + this.due.size === 0) this.loop.participants.delete(this);
  }

  /** A jump goes through the rest of a frame at once, for the whole program. */
  completeJump(): void {
    const { isRunningScripts } = this;
    this.isRunningScripts = false;
    for (const { timeline, frame } of this.late.splice(0)) if (timeline.frame === frame) this.due.add(timeline);
    this.$constructFrame();
    this.loop.broadcast(Event.FRAME_CONSTRUCTED);
    this.runScripts(true);
    this.loop.broadcast(Event.EXIT_FRAME);
    this.isRunningScripts = isRunningScripts;
  }

  /** Parents go first. */
  private runScripts(stageFirst: boolean): void {
    this.isRunningScripts = true;
    while (this.due.size + this.late.length > 0 && !this.player.stopped) {
      if (this.due.size === 0) {
        const { timeline, frame } = this.late.shift();
        if (timeline.frame === frame) timeline.runScript();
        continue;
      }
      const trees = this.strayFirst(inTreeOrder([...this.due].map(({ owner }) => owner)));
      if (stageFirst && trees.at(-1).top === this.player.stage) trees.unshift(trees.pop());
      const round = trees.flatMap(({ objects }) => objects.map(timelineOf));
      for (const timeline of round) if (this.due.delete(timeline)) timeline.runScript();
    }
    this.isRunningScripts = false;
  }

  /** Puts the trees that are off the stage first, oldest first. */
  private strayFirst(trees: Tree[]): Tree[] {
    const rank = ({ top, objects }: Tree): number =>
      top === this.player.stage ? Infinity : (timelineOf(top)?.serial ?? timelineOf(objects[0])?.serial ?? 0);
    return trees.sort((first, second) => rank(first) - rank(second));
  }

  private isResting(object: DisplayObject): boolean {
    if (timelineOf(object)?.restingTick === this.tick) return true;
    return object.$parent !== null && this.isResting(object.$parent);
  }
}
