import { declareClass } from "../../as3/classes/declareClass.js";

export class ContextMenuBuiltInItems {
  forwardAndBack: boolean = true;
  loop: boolean = true;
  play: boolean = true;
  print: boolean = true;
  quality: boolean = true;
  rewind: boolean = true;
  save: boolean = true;
  zoom: boolean = true;

  clone(): ContextMenuBuiltInItems {
    return Object.assign(new ContextMenuBuiltInItems(), this);
  }

  static {
    declareClass(this, "flash.ui::ContextMenuBuiltInItems", {
      final: true,
      members: {
        forwardAndBack: "Boolean",
        loop: "Boolean",
        play: "Boolean",
        print: "Boolean",
        quality: "Boolean",
        rewind: "Boolean",
        save: "Boolean",
        zoom: "Boolean",
      },
    });
  }
}
