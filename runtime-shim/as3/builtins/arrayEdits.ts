import { clampIndex } from "./indexes.js";

/** `list.insertAt(index, item)` */
export function insertAt(list: any[], index: number, item: any): void {
  Array.prototype.splice.call(list, clampIndex(index, list.length), 0, item);
}

/** `list.removeAt(index)` */
export function removeAt(list: any[], index: number): any {
  return Array.prototype.splice.call(list, clampIndex(index, list.length), 1)[0];
}
