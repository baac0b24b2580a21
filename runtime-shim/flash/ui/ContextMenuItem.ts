import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";
import { NativeMenuItem } from "../display/NativeMenuItem.js";

export class ContextMenuItem extends NativeMenuItem {
  $caption: string;
  $separatorBefore: boolean;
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
