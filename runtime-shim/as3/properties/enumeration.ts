import { traitsOf } from "../classes/traits.js";
import { IS_VECTOR } from "../typeTests.js";
import { dynamicNamesOf, hasDynamic, readDynamic } from "./dynamicProperties.js";
import { KEYS, VALUES } from "./hooks.js";
import { indexOrName } from "./names.js";
import { delegateOf, mayPrototypesHaveChanged } from "./prototypes.js";

/** What `for..in` iterates. */
export function keysOf(object: any): Iterable<any> {
  if (object === null || object === undefined) return [];
  return object[KEYS] ? object[KEYS]() : new Enumeration(object, false);
}

/** What `for each` iterates. */
export function valuesOf<T = any>(object: any): Iterable<T> {
  if (object === null || object === undefined) return [];
  if (object[IS_VECTOR] === true) return object;
  return object[VALUES] ? object[VALUES]() : new Enumeration(object, true);
}

const FINISHED = Symbol("finished");

/**
 * Walks an Array's elements while they are dense, then the object's other properties, then each prototype's. It sees
 * elements that the loop appends, and skips properties that the loop deletes.
 */
class Enumeration implements IterableIterator<any> {
  private holder: any;
  private readonly yieldsValues: boolean;
  private isInElements: boolean;
  private position = 0;
  private names: string[] = null;

  constructor(object: any, yieldsValues: boolean) {
    this.holder = object;
    this.yieldsValues = yieldsValues;
    this.isInElements = Array.isArray(object);
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<any> {
    let value;
    if (this.isInElements && this.position < this.holder.length && (value = this.holder[this.position]) !== undefined) {
      if (!this.yieldsValues) value = this.position;
      this.position++;
    } else {
      value = this.nextProperty();
    }
    // One object literal for both outcomes lets the engine do without it.
    return { value, done: value === FINISHED } as IteratorResult<any>;
  }

  private nextProperty(): any {
    while (this.holder !== null) {
      const traits = traitsOf(this.holder);
      if (this.names === null) this.listNames();
      while (this.position < this.names.length) {
        const name = this.names[this.position++];
        if (traits.type === Object ? Object.hasOwn(this.holder, name) : hasDynamic(this.holder, traits, name)) {
          return this.yieldsValues ? readDynamic(this.holder, traits, name) : indexOrName(name);
        }
      }
      this.holder = traits.type === Object || mayPrototypesHaveChanged() ? delegateOf(this.holder) : null;
      this.names = null;
    }
    return FINISHED;
  }

  private listNames(): void {
    const { holder } = this;
    const visited = this.isInElements ? this.position : 0;
    // Counting values is much cheaper than listing keys, which makes a string of every index.
    const isExhausted = this.isInElements && visited >= holder.length && Object.values(holder).length <= holder.length;
    this.names = isExhausted ? [] : dynamicNamesOf(holder, traitsOf(holder));
    if (visited > 0) this.names = this.names.filter((name) => !isIndexBelow(name, visited));
    this.isInElements = false;
    this.position = 0;
  }
}

function isIndexBelow(name: string, limit: number): boolean {
  const key = indexOrName(name);
  return typeof key === "number" && key < limit;
}

/** The part of a loop that comes after an object's own properties. */
export function enumerateInherited(object: object, yieldsValues: boolean): Iterable<any> {
  return mayPrototypesHaveChanged() ? new Enumeration(delegateOf(object), yieldsValues) : [];
}
