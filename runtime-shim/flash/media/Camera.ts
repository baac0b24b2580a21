import { declareClass } from "../../as3/classes/declareClass.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

/**
 * @partial getCamera: always null, as on a machine without one
 * @missing activityLevel, bandwidth, currentFPS, fps, height, index, keyFrameInterval, loopback, motionLevel
 * @missing motionTimeout, muted, name, position, quality, width, setCursor, setKeyFrameInterval, setLoopback
 * @missing setMode, setMotionLevel, setQuality, drawToBitmapData, copyToByteArray, copyToVector
 */
export class Camera extends EventDispatcher {
  constructor() {
    super();
  }

  static get isSupported(): boolean {
    return false;
  }

  static get names(): any[] {
    return [];
  }

  static getCamera(_name: string = null): Camera {
    return null;
  }

  static {
    declareClass(this, "flash.media::Camera", { final: true });
  }
}
