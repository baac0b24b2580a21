import { declareClass } from "../../as3/classes/declareClass.js";

export class AccessibilityProperties {
  name: string = "";
  description: string = "";
  shortcut: string = "";
  silent: boolean = false;
  forceSimple: boolean = false;
  noAutoLabeling: boolean = false;

  static {
    declareClass(this, "flash.accessibility::AccessibilityProperties", {
      members: {
        name: "String",
        description: "String",
        shortcut: "String",
        silent: "Boolean",
        forceSimple: "Boolean",
        noAutoLabeling: "Boolean",
      },
    });
  }
}
