import { declareClass } from "../../as3/classes/declareClass.js";

export class SoundLoaderContext {
  bufferTime: number;
  checkPolicyFile: boolean;

  constructor(bufferTime: number = 1000, checkPolicyFile: boolean = false) {
    this.bufferTime = bufferTime;
    this.checkPolicyFile = checkPolicyFile;
  }

  static {
    declareClass(this, "flash.media::SoundLoaderContext", {
      members: { bufferTime: "Number", checkPolicyFile: "Boolean" },
    });
  }
}
