import { haveArraysNames } from "./dynamicProperties.js";
import { valuesFrom, valuesOf } from "./enumeration.js";

/** What `for each` iterates, in a program that can give an Array a named property only through `setProperty`. */
export function elementsOf<T = any>(list: any): Iterable<T> {
  // A store at what a failed `indexOf` gave names a property too.
  const hasOnlyElements = list?.constructor === Array && !haveArraysNames() && list["-1" as any] === undefined;
  return hasOnlyElements ? new Elements(list) : valuesOf(list);
}

/** Steps over holes, and spares the search for named properties, which takes longer than a short loop. */
class Elements implements IterableIterator<any> {
  private readonly list: readonly any[];
  private index = 0;
  /** What follows a hole, which may be the first of billions. */
  private rest: Iterator<any> = null;

  constructor(list: readonly any[]) {
    this.list = list;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<any> {
    const { list, index } = this;
    let done = index >= list.length;
    let value = done ? undefined : list[index];
    if (this.rest === null && (value !== undefined || done || index in list)) this.index = index + 1;
    else ({ value, done } = (this.rest ??= valuesFrom(list, index)).next());
    return { value, done } as IteratorResult<any>;
  }
}
