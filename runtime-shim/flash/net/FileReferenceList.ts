import { declareClass } from "../../as3/classes/declareClass.js";
import { chooseFiles } from "../../player/page/fileDialogs.js";
import { Event } from "../events/Event.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { FileReference } from "./FileReference.js";

export class FileReferenceList extends EventDispatcher {
  private $fileList: FileReference[] = null;

  constructor() {
    super();
  }

  get fileList(): any[] {
    return this.$fileList;
  }

  browse(typeFilter: any[] = null): boolean {
    this.$fileList = [];
    chooseFiles(typeFilter, true, (files) => {
      this.$fileList = files.map(($file) => Object.assign(new FileReference(), { $file }));
      this.$dispatch(new Event(files.length > 0 ? Event.SELECT : Event.CANCEL));
    });
    return true;
  }

  static {
    declareClass(this, "flash.net::FileReferenceList");
  }
}
