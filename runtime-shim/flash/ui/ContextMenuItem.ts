import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

/** @missing checked, data, keyEquivalent, keyEquivalentModifiers, label, menu, mnemonicIndex, name, submenu, isSeparator */
export class ContextMenuItem extends EventDispatcher {
  $caption: string;
  $separatorBefore: boolean;
  $enabled: boolean;
  $visible: boolean;

  constructor(caption: string, separatorBefore: boolean = false, enabled: boolean = true, visible: boolean = true) {
    super();
    this.$caption = caption;
    this.$separatorBefore = separatorBefore;
    this.$enabled = enabled;
    this.$visible = visible;
  }

  get caption(): string {
    return this.$caption;
  }

  set caption(value: string) {
    this.$caption = coerceString(value);
  }

  get separatorBefore(): boolean {
    return this.$separatorBefore;
  }

  set separatorBefore(value: boolean) {
    this.$separatorBefore = !!value;
  }

  get enabled(): boolean {
    return this.$enabled;
  }

  set enabled(value: boolean) {
    this.$enabled = !!value;
  }

  get visible(): boolean {
    return this.$visible;
  }

  set visible(value: boolean) {
    this.$visible = !!value;
  }

  clone(): ContextMenuItem {
    return new ContextMenuItem(this.$caption, this.$separatorBefore, this.$enabled, this.$visible);
  }

  static {
    declareClass(this, "flash.ui::ContextMenuItem", { final: true });
  }
}
