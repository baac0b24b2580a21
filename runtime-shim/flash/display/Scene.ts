import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";

export class Scene {
  $name: string;
  $labels: any[];
  $numFrames: int;

  constructor(name: string, labels: any[], numFrames: int) {
    this.$name = name;
    this.$labels = labels;
    this.$numFrames = numFrames;
  }

  get name(): string {
    return this.$name;
  }

  get labels(): any[] {
    return this.$labels;
  }

  get numFrames(): int {
    return this.$numFrames;
  }

  static {
    declareClass(this, "flash.display::Scene", { final: true });
  }
}
