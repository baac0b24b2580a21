import { uint } from "../toplevel/uint.js";
import { clampIndex } from "./indexes.js";

/** `list.insertAt(index, item)` */
export function insertAt(list: any[], index: number, item: any): void {
  Array.prototype.splice.call(list, clampIndex(index, list.length), 0, item);
}

/** `list.removeAt(index)` */
export function removeAt(list: any[], index: number): any {
  return Array.prototype.splice.call(list, clampIndex(index, list.length), 1)[0];
}

/** `vector.length = length`, for a Vector that is a plain Array. New elements are `blank`. */
export function resize<Length>(list: any[], length: Length, blank: any): Length {
  const wanted = uint(length);
  if (wanted < list.length) list.length = wanted;
  while (list.length < wanted) list.push(blank);
  return length;
}
