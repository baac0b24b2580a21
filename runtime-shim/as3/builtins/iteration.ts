/**
 * Array's methods that take a callback. Unlike JavaScript's they visit holes, accept null for the callback, and take
 * only `true` itself for a yes.
 */
import { throwError } from "../errors/flashError.js";
import { methodBehind } from "../functions/bound.js";

/** Calls back for each item until `stopsAt` accepts a result, and says whether it did. */
function visit(
  list: any[],
  callback: Function,
  thisObject: any,
  stopsAt: (result: any, item: any) => boolean,
): boolean {
  const { length } = list;
  if (!callback) return false;
  for (let index = 0; index < length; index++) {
    const item = list[index];
    if (stopsAt(callback.call(thisObject, item, index, list), item)) return true;
  }
  return false;
}

function checkedThis(callback: Function, thisObject: any): any {
  return thisObject !== null && thisObject !== undefined && callback && methodBehind(callback)
    ? throwError(1510)
    : thisObject;
}

export function everyItem(list: any[], callback: Function, thisObject: any = null): boolean {
  return !visit(list, callback, checkedThis(callback, thisObject), (result) => result !== true);
}

export function someItem(list: any[], callback: Function, thisObject: any = null): boolean {
  return visit(list, callback, checkedThis(callback, thisObject), (result) => result === true);
}

export function forEachItem(list: any[], callback: Function, thisObject: any = null): void {
  visit(list, callback, checkedThis(callback, thisObject), () => false);
}

export function filterItems(list: any[], callback: Function, thisObject: any = null): any[] {
  const kept: any[] = [];
  visit(list, callback, checkedThis(callback, thisObject), (result, item) => {
    if (result === true) kept.push(item);
    return false;
  });
  return kept;
}

export function mapItems(list: any[], callback: Function, thisObject: any = null): any[] {
  const results: any[] = [];
  visit(list, callback, thisObject, (result) => {
    results.push(result);
    return false;
  });
  return results;
}
