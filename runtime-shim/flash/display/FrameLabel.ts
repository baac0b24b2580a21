import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

export class FrameLabel extends EventDispatcher {
  $name: string;
  $frame: int;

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

  static {
    declareClass(this, "flash.display::FrameLabel", { final: true });
  }
}
