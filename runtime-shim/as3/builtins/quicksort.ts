import { toNumber } from "../conversions.js";

/** A function that compares two items, or for items that are indexes, a finite number to order each by. */
export type Order = Function | readonly number[];

/**
 * Sorts `items[low..high]` with the comparisons that Flash makes, in its order. The sort isn't stable, so that order
 * decides where equal items end up, and programs that shuffle with a random comparison depend on it.
 */
export function quicksort<T>(items: T[], low: number, high: number, compare: Order, self?: unknown): void {
  while (high - low >= 3) {
    swap(items, low, low + ((high - low + 1) >>> 1));
    const pivot = items[low];
    let left = low;
    let right = high + 1;
    for (;;) {
      while (++left <= high && !(ordering(items[left], pivot, compare, self) > 0));
      while (--right > low && !(ordering(items[right], pivot, compare, self) < 0));
      if (right < left) break;
      swap(items, left, right);
    }
    swap(items, low, right);
    // The smaller part goes first, which also bounds the depth.
    if (right - 1 - low >= high - left) {
      quicksort(items, left, high, compare, self);
      high = right - 1;
    } else {
      quicksort(items, low, right - 1, compare, self);
      low = left;
    }
  }
  for (let next = low + 1; next <= high; next++) {
    for (let at = next; at > low && ordering(items[at - 1], items[at], compare, self) > 0; at--)
      swap(items, at - 1, at);
  }
}

export function ordering(first: any, second: any, order: Order, self?: unknown): number {
  return typeof order === "function" ? toNumber(order.call(self, first, second)) : order[first] - order[second];
}

function swap<T>(items: T[], first: number, second: number): void {
  const item = items[first];
  items[first] = items[second];
  items[second] = item;
}
