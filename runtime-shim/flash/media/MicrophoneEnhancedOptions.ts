import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import { oneOf } from "../../player/arguments.js";

export class MicrophoneEnhancedOptions {
  $mode: string = "fullDuplex";
  $echoPath: int = 128;
  $nonLinearProcessing: boolean = true;
  $autoGain: boolean = false;
  $isVoiceDetected: int = -1;

  get mode(): string {
    return this.$mode;
  }

  set mode(value: string) {
    this.$mode = oneOf(value, ["fullDuplex", "halfDuplex", "headset", "speakerMute", "off"], "mode");
  }

  get echoPath(): int {
    return this.$echoPath;
  }

  set echoPath(value: int) {
    this.$echoPath = value | 0;
  }

  get nonLinearProcessing(): boolean {
    return this.$nonLinearProcessing;
  }

  set nonLinearProcessing(value: boolean) {
    this.$nonLinearProcessing = !!value;
  }

  get autoGain(): boolean {
    return this.$autoGain;
  }

  set autoGain(value: boolean) {
    this.$autoGain = !!value;
  }

  get isVoiceDetected(): int {
    return this.$isVoiceDetected;
  }

  set isVoiceDetected(value: int) {
    this.$isVoiceDetected = value | 0;
  }

  static {
    declareClass(this, "flash.media::MicrophoneEnhancedOptions", { final: true });
  }
}
