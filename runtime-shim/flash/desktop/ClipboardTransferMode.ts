import { declareClass } from "../../as3/classes/declareClass.js";

export class ClipboardTransferMode {
  static readonly ORIGINAL_PREFERRED: string = "originalPreferred";
  static readonly ORIGINAL_ONLY: string = "originalOnly";
  static readonly CLONE_PREFERRED: string = "clonePreferred";
  static readonly CLONE_ONLY: string = "cloneOnly";

  static {
    declareClass(this, "flash.desktop::ClipboardTransferMode");
  }
}
