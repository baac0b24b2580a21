import { defineInterface, type Interface } from "../../as3/classes/defineInterface.js";
import type { int } from "../../as3/toplevel/int.js";

export interface ISimpleTextSelection {
  readonly selectionAnchorIndex: int;
  readonly selectionActiveIndex: int;
}

export const ISimpleTextSelection: Interface<ISimpleTextSelection> =
  /* @__PURE__ */ defineInterface<ISimpleTextSelection>("flash.accessibility::ISimpleTextSelection");
