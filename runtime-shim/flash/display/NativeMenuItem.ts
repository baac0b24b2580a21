import { declareClass } from "../../as3/classes/declareClass.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

/**
 * In Flash Player it is only the base of ContextMenuItem. Its other members are AIR's.
 * @missing checked, data, keyEquivalent, keyEquivalentModifiers, label, menu, mnemonicIndex, name, submenu, isSeparator
 */
export class NativeMenuItem extends EventDispatcher {
  $enabled = true;

  constructor() {
    super();
  }

  get enabled(): boolean {
    return this.$enabled;
  }

  set enabled(value: boolean) {
    this.$enabled = !!value;
  }

  static {
    declareClass(this, "flash.display::NativeMenuItem");
  }
}
