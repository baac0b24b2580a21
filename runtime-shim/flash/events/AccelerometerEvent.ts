import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "./Event.js";

export class AccelerometerEvent extends Event {
  static readonly UPDATE: string = "update";

  $timestamp: number;
  $accelerationX: number;
  $accelerationY: number;
  $accelerationZ: number;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    timestamp: number = 0,
    accelerationX: number = 0,
    accelerationY: number = 0,
    accelerationZ: number = 0,
  ) {
    super(type, bubbles, cancelable);
    this.$timestamp = timestamp;
    this.$accelerationX = accelerationX;
    this.$accelerationY = accelerationY;
    this.$accelerationZ = accelerationZ;
  }

  get timestamp(): number {
    return this.$timestamp;
  }

  set timestamp(value: number) {
    this.$timestamp = +value;
  }

  get accelerationX(): number {
    return this.$accelerationX;
  }

  set accelerationX(value: number) {
    this.$accelerationX = +value;
  }

  get accelerationY(): number {
    return this.$accelerationY;
  }

  set accelerationY(value: number) {
    this.$accelerationY = +value;
  }

  get accelerationZ(): number {
    return this.$accelerationZ;
  }

  set accelerationZ(value: number) {
    this.$accelerationZ = +value;
  }

  override clone(): Event {
    return new AccelerometerEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.timestamp,
      this.accelerationX,
      this.accelerationY,
      this.accelerationZ,
    );
  }

  override toString(): string {
    return this.$format("AccelerometerEvent", "timestamp", "accelerationX", "accelerationY", "accelerationZ");
  }

  static {
    declareClass(this, "flash.events::AccelerometerEvent");
  }
}
