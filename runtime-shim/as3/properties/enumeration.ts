import { traitsOf, type Traits } from "../classes/traits.js";
import { coerceString } from "../conversions.js";
import { IS_VECTOR } from "../typeTests.js";
import { dynamicNamesOf, hasDynamic, readDynamic } from "./dynamicProperties.js";
import { KEYS, VALUES } from "./hooks.js";
import { indexOrName } from "./names.js";
import { delegateOf, mayPrototypesHaveChanged } from "./prototypes.js";

/** Keys are names, but for indexes, which are numbers. */
type Yield = "keys" | "names" | "values";

/** What `for..in` iterates. */
export function keysOf(object: any): Iterable<any> {
  if (object === null || object === undefined) return [];
  return object[KEYS] ? object[KEYS]() : new Enumeration(object, "keys");
}

/** What `for..in` gives a String variable. */
export function namesOf(object: any): Iterable<string> {
  if (object === null || object === undefined) return [];
  return object[KEYS] ? asNames(object[KEYS]()) : new Enumeration(object, "names");
}

function asNames(keys: Iterable<any>): Iterable<string> {
  const source = keys[Symbol.iterator]();
  const next = (): IteratorResult<string> => {
    const { value, done } = source.next();
    return { value: coerceString(value), done } as IteratorResult<string>;
  };
  return { [Symbol.iterator]: () => ({ next, return: source.return?.bind(source) }) };
}

/** What `for each` iterates. */
export function valuesOf<T = any>(object: any): Iterable<T> {
  if (object === null || object === undefined) return [];
  if (object[IS_VECTOR] === true) return object;
  return object[VALUES] ? object[VALUES]() : new Enumeration(object, "values");
}

/** The part of `valuesOf` that follows the elements below `start`, which are all there. */
export function valuesFrom(list: readonly any[], start: number): Iterator<any> {
  return new Enumeration(list, "values", start);
}

/**
 * Walks an Array's elements while they are dense, then the object's other properties, then each prototype's. It sees
 * elements that the loop appends, and skips properties that the loop deletes.
 */
class Enumeration implements IterableIterator<any> {
  private holder: any;
  private readonly yields: Yield;
  /** The Array, until its dense elements run out. */
  private elements: readonly any[];
  private position: number;
  private names: readonly string[] = null;
  private traits: Traits = null;

  constructor(object: any, yields: Yield, position: number = 0) {
    this.position = position;
    this.holder = object;
    this.yields = yields;
    this.elements = Array.isArray(object) ? object : NONE;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<any> {
    const { elements, position } = this;
    let value = position < elements.length ? elements[position] : undefined;
    if (value === undefined) {
      value = this.nextProperty();
    } else {
      this.position = position + 1;
      if (this.yields !== "values") value = this.yields === "keys" ? position : String(position);
    }
    // One object literal for every outcome lets the engine do without it.
    return { value, done: this.holder === null } as IteratorResult<any>;
  }

  private nextProperty(): any {
    while (this.holder !== null) {
      if (this.names === null) this.listNames();
      const { holder, names, traits } = this;
      const isRecord = traits?.type === Object;
      while (this.position < names.length) {
        const name = names[this.position++];
        if (isRecord ? !Object.hasOwn(holder, name) : !hasDynamic(holder, traits, name)) continue;
        if (this.yields !== "values") return this.yields === "keys" ? indexOrName(name) : name;
        return isRecord ? holder[name] : readDynamic(holder, traits, name);
      }
      const mayInherit = mayPrototypesHaveChanged() || (isRecord && Object.getPrototypeOf(holder) !== Object.prototype);
      this.holder = mayInherit ? delegateOf(holder) : null;
      this.names = null;
    }
  }

  private listNames(): void {
    const { holder, elements } = this;
    const visited = elements === NONE ? 0 : this.position;
    this.elements = NONE;
    this.position = 0;
    // Counting values is much cheaper than listing keys, which makes a string of every index.
    const list = visited === 0 ? Object.keys : Object.values;
    if (elements !== NONE && visited >= elements.length && list(elements).length <= elements.length) {
      this.names = NONE;
      return;
    }
    this.traits = traitsOf(holder);
    this.names = dynamicNamesOf(holder, this.traits);
    if (visited > 0) this.names = this.names.filter((name) => !isIndexBelow(name, visited));
  }
}

const NONE: readonly any[] = [];

function isIndexBelow(name: string, limit: number): boolean {
  const key = indexOrName(name);
  return typeof key === "number" && key < limit;
}

/** The part of a loop that comes after an object's own properties, if there can be one. */
export function enumerateInherited(object: object, yieldsValues: boolean): Iterator<any> | null {
  return mayPrototypesHaveChanged() ? new Enumeration(delegateOf(object), yieldsValues ? "values" : "keys") : null;
}
