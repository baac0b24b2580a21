import { toNumber } from "../conversions.js";

/**
 * Sorts `items[low..high]` with the comparisons that Flash makes, in its order. The sort isn't stable, so that order
 * decides where equal items end up, and programs that shuffle with a random comparison depend on it.
 */
export function quicksort<T>(items: T[], low: number, high: number, compare: (a: T, b: T) => unknown): void {
  while (high - low >= 3) {
    swap(items, low, low + ((high - low + 1) >>> 1));
    const pivot = items[low];
    let left = low;
    let right = high + 1;
    for (;;) {
      while (++left <= high && !(toNumber(compare(items[left], pivot)) > 0));
      while (--right > low && !(toNumber(compare(items[right], pivot)) < 0));
      if (right < left) break;
      swap(items, left, right);
    }
    swap(items, low, right);
    // The smaller part goes first, which also bounds the depth.
    if (right - 1 - low >= high - left) {
      quicksort(items, left, high, compare);
      high = right - 1;
    } else {
      quicksort(items, low, right - 1, compare);
      low = left;
    }
  }
  for (let next = low + 1; next <= high; next++) {
    for (let at = next; at > low && toNumber(compare(items[at - 1], items[at])) > 0; at--) swap(items, at - 1, at);
  }
}

function swap<T>(items: T[], first: number, second: number): void {
  const item = items[first];
  items[first] = items[second];
  items[second] = item;
}
