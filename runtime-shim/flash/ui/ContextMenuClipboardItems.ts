import { declareClass } from "../../as3/classes/declareClass.js";

export class ContextMenuClipboardItems {
  clear: boolean = false;
  copy: boolean = false;
  cut: boolean = false;
  paste: boolean = false;
  selectAll: boolean = true;

  clone(): ContextMenuClipboardItems {
    return Object.assign(new ContextMenuClipboardItems(), this);
  }

  static {
    declareClass(this, "flash.ui::ContextMenuClipboardItems", {
      final: true,
      members: { clear: "Boolean", copy: "Boolean", cut: "Boolean", paste: "Boolean", selectAll: "Boolean" },
    });
  }
}
