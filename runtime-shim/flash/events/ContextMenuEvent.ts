import { declareClass } from "../../as3/classes/declareClass.js";
import type { InteractiveObject } from "../display/InteractiveObject.js";
import { Event } from "./Event.js";

export class ContextMenuEvent extends Event {
  static readonly MENU_ITEM_SELECT: string = "menuItemSelect";
  static readonly MENU_SELECT: string = "menuSelect";

  $mouseTarget: InteractiveObject;
  $contextMenuOwner: InteractiveObject;
  $targetInaccessible = false;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    mouseTarget: InteractiveObject = null,
    contextMenuOwner: InteractiveObject = null,
  ) {
    super(type, bubbles, cancelable);
    this.$mouseTarget = mouseTarget;
    this.$contextMenuOwner = contextMenuOwner;
  }

  get mouseTarget(): InteractiveObject {
    return this.$mouseTarget;
  }

  set mouseTarget(value: InteractiveObject) {
    this.$mouseTarget = value;
  }

  get contextMenuOwner(): InteractiveObject {
    return this.$contextMenuOwner;
  }

  set contextMenuOwner(value: InteractiveObject) {
    this.$contextMenuOwner = value;
  }

  get isMouseTargetInaccessible(): boolean {
    return this.$targetInaccessible;
  }

  set isMouseTargetInaccessible(value: boolean) {
    this.$targetInaccessible = !!value;
  }

  override clone(): Event {
    return new ContextMenuEvent(this.type, this.bubbles, this.cancelable, this.mouseTarget, this.contextMenuOwner);
  }

  override toString(): string {
    return this.$format("ContextMenuEvent", "mouseTarget", "isMouseTargetInaccessible", "contextMenuOwner");
  }

  static {
    declareClass(this, "flash.events::ContextMenuEvent", {
      members: {
        mouseTarget: "accessor flash.display::InteractiveObject",
        contextMenuOwner: "accessor flash.display::InteractiveObject",
      },
    });
  }
}
