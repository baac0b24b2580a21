/** Array's `sort`, and the parts of it that `sortOn` shares. Vector sorts with it too. */
import { isPrimitive, stringOf, toNumber } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { methodBehind, receiverBehind } from "../functions/bound.js";
import { int } from "../toplevel/int.js";
import { cast } from "../typeTests.js";
import { ordering, quicksort, type Order } from "./quicksort.js";
import { lowerCase } from "./text.js";

export const SORT_CASEINSENSITIVE = 1;
export const SORT_DESCENDING = 2;
export const SORT_UNIQUESORT = 4;
export const SORT_RETURNINDEXEDARRAY = 8;
export const SORT_NUMERIC = 16;

/** Compares two items by their indexes in the unsorted list. */
export type Comparison = (first: number, second: number) => number;

/** `list.sort(compareFunction?, options?)` */
export function sortArray(list: any[], ...args: any[]): any {
  const hasFunction = args.length > 0 && typeof args[0] !== "number";
  const compare: Function = hasFunction ? (cast(args[0], Function) ?? refuse(args[0], "Function")) : null;
  const optionsAt = hasFunction ? 1 : 0;
  const options = optionsAt < args.length ? args[optionsAt] : 0;
  if (typeof options !== "number") refuse(options, "Number");

  const items = itemsOf(list);
  if (options === 0 && !items.includes(undefined) && (compare || items.every((item) => typeof item === "string"))) {
    // Nobody can tell equal strings apart, and so any sort does for them.
    const receiver = compare && receiverBehind(compare);
    if (compare) quicksort(items, 0, items.length - 1, receiver ? methodBehind(compare) : compare, receiver);
    else items.sort();
    for (let index = 0; index < items.length; index++) list[index] = items[index];
    return list;
  }
  if (!compare && options & SORT_NUMERIC) {
    const refused = items.findLastIndex((item) => typeof item !== "number" && Number.isNaN(toNumber(item)));
    if (refused >= 0) refuse(items[refused], "Number");
  }
  const order = compare
    ? directed((first, second) => toNumber(compare(items[first], items[second])), options)
    : orderOf(items, options);
  return arrange(list, items, (item) => item !== undefined, order, int(options));
}

function refuse(value: any, typeName: string): never {
  return throwError(1034, typeof value === "string" ? `"${value}"` : stringOf(value), typeName);
}

export function itemsOf(list: any[]): any[] {
  const items: any[] = [];
  for (let index = 0, { length } = list; index < length; index++) items.push(list[index]);
  return items;
}

/** The order of the keys that the options ask for. */
export function orderOf(keys: any[], options: number): Order {
  if (!(options & SORT_NUMERIC && keys.every(Number.isFinite))) return directed(comparisonOf(keys, options), options);
  return options & SORT_DESCENDING ? keys.map((key) => -key) : keys;
}

/** Compares the keys as numbers or as text, as the options say. */
export function comparisonOf(keys: any[], options: number): Comparison {
  if (options & SORT_NUMERIC) return (first, second) => compareNumbers(toNumber(keys[first]), toNumber(keys[second]));
  const textOf = (key: any): string => (options & SORT_CASEINSENSITIVE ? lowerCase(stringOf(key)) : stringOf(key));
  // An object's text is asked for at each comparison, as a program could see.
  const texts = keys.map((key) => (isPrimitive(key) ? textOf(key) : null));
  return (first, second) => {
    const a = texts[first] ?? textOf(keys[first]);
    const b = texts[second] ?? textOf(keys[second]);
    return a < b ? -1 : a > b ? 1 : 0;
  };
}

/** NaN sorts last. */
function compareNumbers(a: number, b: number): number {
  const difference = a - b;
  if (!Number.isNaN(difference)) return difference;
  return Number.isNaN(b) ? (Number.isNaN(a) ? 0 : -1) : 1;
}

function directed(ascending: Comparison, options: number): Comparison {
  return options & SORT_DESCENDING ? (first, second) => ascending(second, first) : ascending;
}

/** Sorts the list, or gives what the options ask for. Items that aren't sortable go last, and holes after them. */
export function arrange(
  list: any[],
  items: any[],
  isSortable: (item: any) => boolean,
  compare: Order,
  options: number,
): any {
  const { length } = items;
  if (length === 0) return list;
  // Of one representation with the items, since both go to `quicksort`.
  const order: number[] = itemsOf(items);
  for (let index = 0; index < length; index++) order[index] = index;
  let sortable = length;
  let present = length;
  for (let index = length - 1; index >= 0; index--) {
    if (isSortable(items[index])) continue;
    order[index] = order[--sortable];
    if (index in list) order[sortable] = index;
    else {
      order[sortable] = order[--present];
      order[present] = index;
    }
  }
  quicksort(order, 0, sortable - 1, compare);

  if (options & SORT_UNIQUESORT && order.some((index, at) => at > 0 && !ordering(order[at - 1], index, compare)))
    return 0;
  if (options & SORT_RETURNINDEXEDARRAY) return order;
  for (let index = 0; index < present; index++) list[index] = items[order[index]];
  for (let index = present; index < length; index++) delete list[index];
  return list;
}
