import { declareClass } from "../../as3/classes/declareClass.js";
import { toNumber } from "../../as3/conversions.js";

export class SoundTransform {
  private $volume: number = 0;
  private $leftToLeft: number = 0;
  private $leftToRight: number = 0;
  private $rightToLeft: number = 0;
  private $rightToRight: number = 0;

  constructor(vol: number = 1, panning: number = 0) {
    this.volume = vol;
    this.pan = panning;
  }

  get volume(): number {
    return this.$volume;
  }

  set volume(value: number) {
    this.$volume = toNumber(value);
  }

  get leftToLeft(): number {
    return this.$leftToLeft;
  }

  set leftToLeft(value: number) {
    this.$leftToLeft = toNumber(value);
  }

  get leftToRight(): number {
    return this.$leftToRight;
  }

  set leftToRight(value: number) {
    this.$leftToRight = toNumber(value);
  }

  get rightToLeft(): number {
    return this.$rightToLeft;
  }

  set rightToLeft(value: number) {
    this.$rightToLeft = toNumber(value);
  }

  get rightToRight(): number {
    return this.$rightToRight;
  }

  set rightToRight(value: number) {
    this.$rightToRight = toNumber(value);
  }

  get pan(): number {
    return this.$leftToRight !== 0 || this.$rightToLeft !== 0 ? 0 : 1 - this.$leftToLeft * this.$leftToLeft;
  }

  set pan(value: number) {
    this.$leftToLeft = Math.sqrt(1 - toNumber(value));
    this.$rightToRight = Math.sqrt(1 + toNumber(value));
    this.$leftToRight = this.$rightToLeft = 0;
  }

  $copy(): SoundTransform {
    return Object.assign(new SoundTransform(), this);
  }

  /** The copy that a channel, a sprite or the mixer keeps, which is in whole percents. */
  $applied(): SoundTransform {
    const applied = new SoundTransform();
    for (const level of ["volume", "leftToLeft", "leftToRight", "rightToLeft", "rightToRight"] as const) {
      applied[level] = ((this[level] * 100) | 0) / 100;
    }
    return applied;
  }

  static {
    declareClass(this, "flash.media::SoundTransform", { final: true });
  }
}
