import { declareClass } from "../../as3/classes/declareClass.js";
import { traitsOf } from "../../as3/classes/traits.js";
import { stringOf } from "../../as3/conversions.js";
import { throwError } from "../../as3/errors/flashError.js";
import { deleteProperty, getProperty, isIn, setProperty } from "../../as3/properties/access.js";
import { enumerateInherited } from "../../as3/properties/enumeration.js";
import {
  DELETE_PROPERTY,
  GET_PROPERTY,
  HAS_PROPERTY,
  IS_ENUMERABLE,
  KEYS,
  SET_ENUMERABLE,
  SET_PROPERTY,
  UNHANDLED,
  VALUES,
  useHookFallback,
} from "../../as3/properties/hooks.js";
import { Multiname, indexOrName, multiname, type Key } from "../../as3/properties/names.js";
import { inheritedProperty, mayPrototypesHaveChanged } from "../../as3/properties/prototypes.js";

/** An object is its own key. Any other value is a name, so 5 and "5" are one key. An integer's name is kept as the number. */
function entryKey(key: Key): unknown {
  if (typeof key === "number" ? (key | 0) === key : typeof key === "object" && key !== null) return key;
  // No integer starts with a character after "9".
  return typeof key === "string" && key.length > 0 && key.charCodeAt(0) > 57 ? key : otherKey(key);
}

function otherKey(key: Key): unknown {
  if (typeof key === "function" || (typeof key === "number" && key >>> 0 === key)) return key;
  const name = stringOf(key);
  return name[0] === "-" && String(+name | 0) === name ? +name : indexOrName(name);
}

/** A key as `for..in` gives it. */
function shownKey(entry: unknown): unknown {
  return typeof entry === "number" && entry < 0 ? String(entry) : entry;
}

const INHERITED_NAMES: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "constructor",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "setPropertyIsEnumerable",
  "toJSON",
  "toLocaleString",
  "toString",
  "valueOf",
]);

function mayInherit(name: string): boolean {
  return mayPrototypesHaveChanged() || INHERITED_NAMES.has(name);
}

function hookKey(key: Key): unknown {
  return entryKey(key instanceof Multiname ? key.localName : key);
}

/** Goes by the keys at the start, since a Map would visit a key again if the loop deleted and restored it. */
class EntryIterator implements IterableIterator<any> {
  private readonly dictionary: Dictionary;
  private readonly keys: unknown[];
  /** As they were at the start, or null for a loop over keys. */
  private readonly values: unknown[];
  private readonly deletions: number;
  private readonly stores: number;
  private position = 0;
  private inherited: Iterator<any> = null;

  constructor(dictionary: Dictionary, yieldsValues: boolean) {
    this.dictionary = dictionary;
    this.keys = [...dictionary.$entries.keys()];
    this.values = yieldsValues ? [...dictionary.$entries.values()] : null;
    this.deletions = dictionary.$deletions;
    this.stores = dictionary.$stores;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<any> {
    const { dictionary, keys, values } = this;
    if (dictionary.$deletions !== this.deletions) {
      while (this.position < keys.length && !dictionary.$entries.has(keys[this.position])) this.position++;
    }
    let value: any;
    let done = false;
    if (this.position < keys.length) {
      const at = this.position++;
      if (values === null) value = shownKey(keys[at]);
      else value = dictionary.$stores === this.stores ? values[at] : dictionary.$entries.get(keys[at]);
    } else {
      this.inherited ??= enumerateInherited(dictionary, values !== null);
      ({ value, done } = this.inherited?.next() ?? { value, done: true });
    }
    return { value, done } as IteratorResult<any>;
  }
}

/** Weak keys are held strongly: a program can only tell by watching the garbage collector. */
export class Dictionary {
  [name: string]: any;

  readonly $entries: Map<unknown, any> = new Map();
  $weakKeys: boolean = false;
  /** These tell a loop whether the keys and values that it began with are all still there. */
  $deletions = 0;
  $stores = 0;
  /** A subclass may have members, or be sealed, so its names take the long way. */
  private readonly $isSubclass: boolean;

  constructor(weakKeys: boolean = false) {
    this.$isSubclass = new.target !== Dictionary;
    this.$weakKeys = Boolean(weakKeys);
  }

  $construct(weakKeys: boolean = false): void {
    this.$weakKeys = Boolean(weakKeys);
  }

  /** `dictionary[key]` */
  get(key: Key): any {
    const entry = entryKey(key);
    const value = this.$entries.get(entry);
    return value !== undefined || typeof entry !== "string" ? value : this.$getMissing(entry);
  }

  private $getMissing(name: string): any {
    if (this.$isSubclass) return getProperty(this, multiname(name, ""));
    return !mayInherit(name) || this.$entries.has(name) ? undefined : inheritedProperty(this, name);
  }

  /** `dictionary[key] = value` */
  set<T>(key: Key, value: T): T {
    if (this.$isSubclass) return setProperty(this, multiname(key, ""), value);
    this.$entries.set(entryKey(key), value);
    this.$stores++;
    return value;
  }

  /** `key in dictionary` */
  has(key: Key): boolean {
    const entry = entryKey(key);
    return (
      this.$entries.has(entry) ||
      (typeof entry === "string" && (this.$isSubclass || mayInherit(entry)) && isIn(entry, this))
    );
  }

  /** `delete dictionary[key]` */
  delete(key: Key): boolean {
    return this.$isSubclass ? deleteProperty(this, multiname(key, "")) : this[DELETE_PROPERTY](key);
  }

  [GET_PROPERTY](key: Key): any {
    const entry = hookKey(key);
    const value = this.$entries.get(entry);
    return value !== undefined || typeof entry !== "string" || this.$entries.has(entry) ? value : UNHANDLED;
  }

  [SET_PROPERTY](key: Key, value: any): void {
    const entry = hookKey(key);
    if (this.$isSubclass && typeof entry === "string" && traitsOf(this).sealed) {
      throwError(1056, entry, traitsOf(this).name);
    }
    this.$entries.set(entry, value);
    this.$stores++;
  }

  [HAS_PROPERTY](key: Key): boolean | typeof UNHANDLED {
    const entry = hookKey(key);
    return this.$entries.has(entry) || (typeof entry === "string" && UNHANDLED);
  }

  [DELETE_PROPERTY](key: Key): boolean {
    const entry = hookKey(key);
    if (this.$isSubclass && typeof entry === "string" && traitsOf(this).sealed) return false;
    this.$entries.delete(entry);
    this.$deletions++;
    return true;
  }

  [IS_ENUMERABLE](name: string): boolean {
    return this.$entries.has(entryKey(name));
  }

  /** In Flash a Dictionary's entries can't be taken out of loops. */
  [SET_ENUMERABLE](): void {}

  [KEYS](): Iterable<any> {
    return new EntryIterator(this, false);
  }

  [VALUES](): Iterable<any> {
    return new EntryIterator(this, true);
  }

  static {
    useHookFallback(this);
    declareClass(this, "flash.utils::Dictionary", {
      dynamic: true,
      hidden: ["get", "set", "has", "delete"],
      prototype: () => ({ toJSON: (_key: string): string => "Dictionary" }),
    });
  }
}
