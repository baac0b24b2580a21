import { declareClass } from "../../as3/classes/declareClass.js";
import { toNumber } from "../../as3/conversions.js";
import { callFunction } from "../../as3/functions/calls.js";
import { setProperty } from "../../as3/properties/access.js";
import type { ASObject } from "../../as3/types.js";
import { Shape } from "../../flash/display/Shape.js";
import { Event } from "../../flash/events/Event.js";
import { EventDispatcher } from "../../flash/events/EventDispatcher.js";
import { TimerEvent } from "../../flash/events/TimerEvent.js";
import { getTimer } from "../../flash/utils/getTimer.js";
import { Timer } from "../../flash/utils/Timer.js";
import { None } from "./easing/None.js";
import { TweenEvent } from "./TweenEvent.js";

/** Moves one property from `begin` to `finish`, in a number of frames or of seconds. It starts as it is made. */
export class Tween extends EventDispatcher {
  obj: ASObject = null;
  prop: string = "";
  func: Function = None.easeNone;
  begin: number = NaN;
  change: number = NaN;
  useSeconds: boolean = false;
  looping: boolean = false;
  isPlaying: boolean = false;
  prevTime: number = NaN;
  prevPos: number = NaN;

  private $duration = NaN;
  private $time = NaN;
  private $position = NaN;
  private $fps = NaN;
  /** The `getTimer()` of time 0. */
  private $epoch = NaN;
  private $stopTicking: () => void = null;

  constructor(
    obj: ASObject,
    prop: string,
    func: Function,
    begin: number,
    finish: number,
    duration: number,
    useSeconds: boolean = false,
  ) {
    super();
    if (obj !== undefined) this.$construct(obj, prop, func, begin, finish, duration, useSeconds);
  }

  $construct(
    obj?: ASObject,
    prop?: string,
    func?: Function,
    begin?: number,
    finish?: number,
    duration?: number,
    useSeconds = false,
  ): void {
    Object.assign(this, { obj, prop, begin, useSeconds, func: func ?? this.func });
    this.position = begin;
    this.duration = duration;
    this.finish = finish;
    this.start();
  }

  get duration(): number {
    return this.$duration;
  }

  /** With no positive duration, it never ends. */
  set duration(value: number) {
    this.$duration = value <= 0 ? Infinity : value;
  }

  get finish(): number {
    return this.begin + this.change;
  }

  set finish(value: number) {
    this.change = value - this.begin;
  }

  get FPS(): number {
    return this.$fps;
  }

  set FPS(value: number) {
    this.$fps = value;
    if (this.isPlaying) this.startEnterFrame();
  }

  get position(): number {
    return this.getPosition(this.$time);
  }

  set position(value: number) {
    this.setPosition(value);
  }

  get time(): number {
    return this.$time;
  }

  set time(value: number) {
    this.prevTime = this.$time;
    if (!(value > this.duration)) {
      if (value < 0) this.rewind();
      else this.$time = value;
      this.$show();
    } else if (this.looping) {
      this.rewind(value - this.$duration);
      this.$show();
      this.$announce(TweenEvent.MOTION_LOOP);
    } else {
      // Counting in frames, it has already shown its last value.
      if (this.useSeconds) {
        this.$time = this.$duration;
        this.$show();
      }
      this.stop();
      this.$announce(TweenEvent.MOTION_FINISH);
    }
  }

  getPosition(t: number = NaN): number {
    return toNumber(callFunction(this.func, Number.isNaN(t) ? this.$time : t, this.begin, this.change, this.$duration));
  }

  setPosition(p: number): void {
    this.prevPos = this.$position;
    if (this.prop) setProperty(this.obj, this.prop, (this.$position = p));
    this.$announce(TweenEvent.MOTION_CHANGE);
  }

  start(): void {
    this.rewind();
    this.startEnterFrame();
    this.$announce(TweenEvent.MOTION_START);
  }

  stop(): void {
    this.stopEnterFrame();
    this.$announce(TweenEvent.MOTION_STOP);
  }

  resume(): void {
    this.$setClock();
    this.startEnterFrame();
    this.$announce(TweenEvent.MOTION_RESUME);
  }

  rewind(t: number = 0): void {
    this.$time = t;
    this.$setClock();
    this.$show();
  }

  fforward(): void {
    this.time = this.$duration;
    this.$setClock();
  }

  nextFrame(): void {
    this.time = this.useSeconds ? (getTimer() - this.$epoch) / 1000 : this.$time + 1;
  }

  prevFrame(): void {
    if (!this.useSeconds) this.time = this.$time - 1;
  }

  continueTo(finish: number, duration: number): void {
    this.begin = this.position;
    this.finish = finish;
    if (!Number.isNaN(duration)) this.duration = duration;
    this.start();
  }

  yoyo(): void {
    this.continueTo(this.begin, this.time);
  }

  /** Steps with each frame, or on a timer once `FPS` is set. */
  protected startEnterFrame(): void {
    this.$stopTicking?.();
    const timer = Number.isNaN(this.$fps) ? null : new Timer(1000 / this.$fps);
    const [clock, type] = timer ? [timer, TimerEvent.TIMER] : [new Shape(), Event.ENTER_FRAME];
    const tick = (): void => this.nextFrame();
    clock.addEventListener(type, tick);
    timer?.start();
    this.$stopTicking = () => {
      clock.removeEventListener(type, tick);
      timer?.stop();
    };
    this.isPlaying = true;
  }

  protected stopEnterFrame(): void {
    this.$stopTicking?.();
    this.isPlaying = false;
  }

  private $setClock(): void {
    this.$epoch = getTimer() - this.$time * 1000;
  }

  private $show(): void {
    this.setPosition(this.getPosition(this.$time));
  }

  private $announce(type: string): void {
    this.dispatchEvent(new TweenEvent(type, this.$time, this.$position));
  }

  static {
    declareClass(this, "fl.transitions::Tween");
  }
}
