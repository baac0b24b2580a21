import { declareClass } from "../../as3/classes/declareClass.js";
import { throwError } from "../../as3/errors/flashError.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { Rectangle } from "../geom/Rectangle.js";

/** @missing get_selectionActiveIndex, get_selectionAnchorIndex */
export class AccessibilityImplementation {
  errno: uint = 0;
  stub: boolean = false;

  accDoDefaultAction(_childID: uint): void {}

  accSelect(_operation: uint, _childID: uint): void {}

  accLocation(_childID: uint): any {
    return null;
  }

  get_accDefaultAction(_childID: uint): string {
    return null;
  }

  get_accFocus(): uint {
    return 0;
  }

  get_accName(_childID: uint): string {
    return null;
  }

  get_accRole(_childID: uint): uint {
    return throwError(2143);
  }

  get_accSelection(): any[] {
    return null;
  }

  get_accState(_childID: uint): uint {
    return throwError(2144);
  }

  get_accValue(_childID: uint): string {
    return null;
  }

  getChildIDArray(): any[] {
    return null;
  }

  isLabeledBy(_labelBounds: Rectangle): boolean {
    return false;
  }

  static {
    declareClass(this, "flash.accessibility::AccessibilityImplementation", {
      members: { errno: "uint", stub: "Boolean" },
    });
  }
}
