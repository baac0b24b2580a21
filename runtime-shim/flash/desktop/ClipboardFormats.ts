import { declareClass } from "../../as3/classes/declareClass.js";

export class ClipboardFormats {
  static readonly TEXT_FORMAT: string = "air:text";
  static readonly HTML_FORMAT: string = "air:html";
  static readonly RICH_TEXT_FORMAT: string = "air:rtf";
  static readonly URL_FORMAT: string = "air:url";
  static readonly FILE_LIST_FORMAT: string = "air:file list";
  static readonly BITMAP_FORMAT: string = "air:bitmap";
  static readonly FILE_PROMISE_LIST_FORMAT: string = "air:file promise list";

  static {
    declareClass(this, "flash.desktop::ClipboardFormats");
  }
}
