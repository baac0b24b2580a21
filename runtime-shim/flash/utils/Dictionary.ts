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

/** An object is its own key. Any other value is a name, so 5 and "5" are one key. */
function entryKey(key: Key): unknown {
  return typeof key === "object" && key !== null ? key : otherKey(key);
}

function otherKey(key: Key): unknown {
  if (typeof key === "function") return key;
  return typeof key === "number" && key >>> 0 === key ? key : indexOrName(stringOf(key));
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
  private readonly yieldsValues: boolean;
  private readonly keys: unknown[];
  private readonly deletions: number;
  private position = 0;
  private inherited: Iterator<any> = null;

  constructor(dictionary: Dictionary, yieldsValues: boolean) {
    this.dictionary = dictionary;
    this.yieldsValues = yieldsValues;
    this.keys = [...dictionary.$entries.keys()];
    this.deletions = dictionary.$deletions;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<any> {
    const { dictionary, keys } = this;
    if (dictionary.$deletions !== this.deletions) {
      while (this.position < keys.length && !dictionary.$entries.has(keys[this.position])) this.position++;
    }
    let value: any;
    let done = false;
    if (this.position < keys.length) {
      const key = keys[this.position++];
      value = this.yieldsValues ? dictionary.$entries.get(key) : key;
    } else {
      this.inherited ??= enumerateInherited(dictionary, this.yieldsValues);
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
  /** Tells a loop whether the keys that it began with are all still there. */
  $deletions = 0;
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
