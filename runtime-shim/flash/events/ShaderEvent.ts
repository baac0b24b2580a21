import { declareClass } from "../../as3/classes/declareClass.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import { cast } from "../../as3/typeTests.js";
import { BitmapData } from "../display/BitmapData.js";
import { ByteArray } from "../utils/ByteArray.js";
import { Event } from "./Event.js";

export class ShaderEvent extends Event {
  static override readonly COMPLETE: string = "complete";

  $bitmapData: BitmapData;
  $byteArray: ByteArray;
  $vector: Vector<number>;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    bitmap: BitmapData = null,
    array: ByteArray = null,
    vector: Vector<number> = null,
  ) {
    super(type, bubbles, cancelable);
    this.$bitmapData = bitmap;
    this.$byteArray = array;
    this.$vector = vector;
  }

  get bitmapData(): BitmapData {
    return this.$bitmapData;
  }

  set bitmapData(value: BitmapData) {
    this.$bitmapData = cast(value, BitmapData);
  }

  get byteArray(): ByteArray {
    return this.$byteArray;
  }

  set byteArray(value: ByteArray) {
    this.$byteArray = cast(value, ByteArray);
  }

  get vector(): Vector<number> {
    return this.$vector;
  }

  set vector(value: Vector<number>) {
    this.$vector = value ?? null;
  }

  override clone(): Event {
    return new ShaderEvent(this.type, this.bubbles, this.cancelable, this.bitmapData, this.byteArray, this.vector);
  }

  override toString(): string {
    return this.$format("ShaderEvent", "bitmapData", "byteArray", "vector");
  }

  static {
    declareClass(this, "flash.events::ShaderEvent", { members: { vector: "accessor __AS3__.vec::Vector.<Number>" } });
  }
}
