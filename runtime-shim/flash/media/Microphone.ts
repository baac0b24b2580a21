import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

/**
 * @partial getMicrophone: always null, as on a machine without one
 * @missing rate, codec, framesPerPacket, encodeQuality, noiseSuppressionLevel, enableVAD, setSilenceLevel
 * @missing setUseEchoSuppression, activityLevel, gain, index, muted, name, silenceLevel, silenceTimeout
 * @missing useEchoSuppression, setLoopBack, soundTransform, enhancedOptions
 */
export class Microphone extends EventDispatcher {
  constructor() {
    super();
  }

  static get isSupported(): boolean {
    return false;
  }

  static get names(): any[] {
    return [];
  }

  static getMicrophone(_index: int = -1): Microphone {
    return null;
  }

  static getEnhancedMicrophone(_index: int = -1): Microphone {
    return null;
  }

  static {
    declareClass(this, "flash.media::Microphone", { final: true });
  }
}
