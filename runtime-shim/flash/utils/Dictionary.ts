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
  return typeof key === "object" && key !== null ? key : primitiveKey(key);
}

function primitiveKey(key: Key): unknown {
  // No integer starts with a character after "9".
  const isKept =
    typeof key === "string" ? key !== "" && key.charCodeAt(0) > 57 : typeof key === "number" && (key | 0) === key;
  return isKept ? key : otherKey(key);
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
  private readonly yieldsValues: boolean;
  private readonly entries: Iterator<[unknown, any]>;
  /** New keys go last, so counting leaves them out. */
  private remaining: number;
  /** The keys that were left at the first deletion, last first. */
  private keys: unknown[] = null;
  private inherited: Iterator<any> = null;

  constructor(dictionary: Dictionary, yieldsValues: boolean) {
    this.dictionary = dictionary;
    this.yieldsValues = yieldsValues;
    this.entries = dictionary.$entries.entries();
    this.remaining = dictionary.$entries.size;
    (dictionary.$loops ??= []).push(this);
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<any> {
    let value: any;
    let done = false;
    if (this.remaining > 0) {
      this.remaining--;
      const entry = this.entries.next().value;
      value = this.yieldsValues ? entry[1] : shownKey(entry[0]);
    } else {
      ({ value, done } = this.nextOther());
    }
    return { value, done } as IteratorResult<any>;
  }

  private nextOther(): IteratorResult<any> {
    const { $entries } = this.dictionary;
    while (this.keys?.length > 0) {
      const key = this.keys.pop();
      if ($entries.has(key)) return { value: this.yieldsValues ? $entries.get(key) : shownKey(key), done: false };
    }
    const end = this.return();
    return (this.inherited ??= enumerateInherited(this.dictionary, this.yieldsValues))?.next() ?? end;
  }

  return(): IteratorResult<any> {
    const { $loops } = this.dictionary;
    if ($loops.at(-1) === this) $loops.pop();
    return { value: undefined, done: true };
  }

  keepKeys(): void {
    for (this.keys = []; this.remaining > 0; this.remaining--) this.keys.push(this.entries.next().value[0]);
    this.keys.reverse();
  }
}

/** Weak keys are held strongly: a program can only tell by watching the garbage collector. */
export class Dictionary {
  [name: string]: any;

  readonly $entries: Map<unknown, any> = new Map();
  $weakKeys: boolean = false;
  /** The loops under way that have to hear of a deletion. */
  $loops: EntryIterator[] = null;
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
    while (this.$loops?.length > 0) this.$loops.pop().keepKeys();
    this.$entries.delete(entry);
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
