import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

export class FrameLabel extends EventDispatcher {
  $name: string;
  $frame: int;
  /** Tells the timeline that made it, which otherwise forgets it. */
  $onListened: () => void = null;

  constructor(name: string, frame: int) {
    super();
    this.$name = name;
    this.$frame = frame;
  }

  get name(): string {
    return this.$name;
  }

  get frame(): int {
    return this.$frame;
  }

  override addEventListener(
    type: string,
    listener: Function,
    useCapture: boolean = false,
    priority: int = 0,
    useWeakReference: boolean = false,
  ): void {
    super.addEventListener(type, listener, useCapture, priority, useWeakReference);
    this.$onListened?.();
  }

  static {
    declareClass(this, "flash.display::FrameLabel", { final: true });
  }
}
