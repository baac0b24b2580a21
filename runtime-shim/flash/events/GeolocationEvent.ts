import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "./Event.js";

export class GeolocationEvent extends Event {
  static readonly UPDATE: string = "update";

  $latitude: number;
  $longitude: number;
  $altitude: number;
  $horizontalAccuracy: number;
  $verticalAccuracy: number;
  $speed: number;
  $heading: number;
  $timestamp: number;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    latitude: number = 0,
    longitude: number = 0,
    altitude: number = 0,
    hAccuracy: number = 0,
    vAccuracy: number = 0,
    speed: number = 0,
    heading: number = 0,
    timestamp: number = 0,
  ) {
    super(type, bubbles, cancelable);
    this.$latitude = latitude;
    this.$longitude = longitude;
    this.$altitude = altitude;
    this.$horizontalAccuracy = hAccuracy;
    this.$verticalAccuracy = vAccuracy;
    this.$speed = speed;
    this.$heading = heading;
    this.$timestamp = timestamp;
  }

  get latitude(): number {
    return this.$latitude;
  }

  set latitude(value: number) {
    this.$latitude = +value;
  }

  get longitude(): number {
    return this.$longitude;
  }

  set longitude(value: number) {
    this.$longitude = +value;
  }

  get altitude(): number {
    return this.$altitude;
  }

  set altitude(value: number) {
    this.$altitude = +value;
  }

  get horizontalAccuracy(): number {
    return this.$horizontalAccuracy;
  }

  set horizontalAccuracy(value: number) {
    this.$horizontalAccuracy = +value;
  }

  get verticalAccuracy(): number {
    return this.$verticalAccuracy;
  }

  set verticalAccuracy(value: number) {
    this.$verticalAccuracy = +value;
  }

  get speed(): number {
    return this.$speed;
  }

  set speed(value: number) {
    this.$speed = +value;
  }

  get heading(): number {
    return this.$heading;
  }

  set heading(value: number) {
    this.$heading = +value;
  }

  get timestamp(): number {
    return this.$timestamp;
  }

  set timestamp(value: number) {
    this.$timestamp = +value;
  }

  override clone(): Event {
    return new GeolocationEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.latitude,
      this.longitude,
      this.altitude,
      this.horizontalAccuracy,
      this.verticalAccuracy,
      this.speed,
      this.heading,
      this.timestamp,
    );
  }

  override toString(): string {
    return this.$format(
      "GeolocationEvent",
      "latitude",
      "longitude",
      "altitude",
      "horizontalAccuracy",
      "verticalAccuracy",
      "speed",
      "heading",
      "timestamp",
    );
  }

  static {
    declareClass(this, "flash.events::GeolocationEvent");
  }
}
