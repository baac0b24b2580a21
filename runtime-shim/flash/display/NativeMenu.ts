import { declareClass } from "../../as3/classes/declareClass.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

/**
 * In Flash Player it is only the base of ContextMenu. Its members are AIR's.
 * @missing items, numItems, addItem, addItemAt, removeItem, removeItemAt, removeAllItems, containsItem, getItemAt
 * @missing getItemIndex, setItemIndex, display, addSubmenu, addSubmenuAt, getItemByName, parent, clone, isSupported
 */
export class NativeMenu extends EventDispatcher {
  constructor() {
    super();
  }

  static {
    declareClass(this, "flash.display::NativeMenu");
  }
}
