import { declareClass } from "../../as3/classes/declareClass.js";
import { notConstructible } from "../../player/arguments.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

/**
 * A program never gets one: `stage.stageVideos` is empty, as without the hardware.
 * @missing attachAVStream, attachCamera, attachNetStream, colorSpaces, depth, pan, videoHeight, videoWidth, viewPort, zoom
 */
export class StageVideo extends EventDispatcher {
  constructor() {
    super();
    throw notConstructible(new.target);
  }

  static {
    declareClass(this, "flash.media::StageVideo");
  }
}
