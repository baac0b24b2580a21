/** The exact members of Array. */
import type { BuiltinTable } from "../classes/builtinTable.js";
import { isPrimitive, stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { callProperty, deleteProperty, getProperty, isIn, setProperty } from "../properties/access.js";
import { strictEquals } from "../operators.js";
import { mayPrototypesHaveChanged, prototypeOf } from "../properties/prototypes.js";
import { int } from "../toplevel/int.js";
import { uint } from "../toplevel/uint.js";
import { cast, isArray } from "../typeTests.js";
import { insertAt, removeAt } from "./arrayEdits.js";
import { clampIndex, toInteger } from "./indexes.js";
import { everyItem, filterItems, forEachItem, mapItems, someItem } from "./iteration.js";
import * as sorting from "./sort.js";
import { sortOn } from "./sortOn.js";
import { receiverMethods, type ReceiverFunctions } from "./tableParts.js";

const native = Array.prototype;
const viewedObjects = new WeakMap<object, unknown>();

/** Array's prototype functions work on anything with a `length`: this shows it to JavaScript's through AS3's rules. */
function listOf(receiver: any): any[] {
  // A hole shows what the prototype has at that index.
  if (isArray(receiver) && !(mayPrototypesHaveChanged() && prototypeOf(Array).length > 0)) return receiver;
  if (isPrimitive(receiver) && typeof receiver !== "string") return [];
  const view = new Proxy({} as any[], {
    get(_, key) {
      if (typeof key === "symbol") return undefined;
      return key === "length" ? uint(getProperty(receiver, key)) : getProperty(receiver, key);
    },
    set(_, key, value) {
      setProperty(receiver, key, value);
      return true;
    },
    has: (_, key) => isIn(key, receiver),
    deleteProperty(_, key) {
      deleteProperty(receiver, key);
      return true;
    },
  });
  viewedObjects.set(view, receiver);
  return view;
}

/** The receiver itself, for a function that returns it. */
function unviewed(result: any): any {
  return viewedObjects.get(result) ?? result;
}

function join(list: any[], separator: string, textOf: (item: any) => string = stringOf): string {
  let text = "";
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    if (index > 0) text += separator;
    if (item !== null && item !== undefined) text += textOf(item);
  }
  return text;
}

function slice(list: any[], ...args: any[]): any[] {
  const { length } = list;
  const start = clampIndex(args[0], length);
  const end = args.length > 1 ? clampIndex(args[1], length) : length;
  return Array.from({ length: end - start }, (_, offset) => list[start + offset]);
}

function splice(list: any[], ...args: any[]): any[] {
  if (args.length === 0) return undefined;
  const start = toInteger(args[0]);
  const count = args.length > 1 ? toInteger(args[1]) : Infinity;
  return native.splice.call(list, start, count, ...args.slice(2));
}

function indexOf(list: any[], sought: any, from: any): number {
  for (let index = clampIndex(int(from), list.length); index < list.length; index++) {
    if (strictEquals(list[index], sought)) return index;
  }
  return -1;
}

function lastIndexOf(list: any[], sought: any, ...from: any[]): number {
  const start = from.length > 0 ? clampIndex(int(from[0]), list.length) : Infinity;
  for (let index = Math.min(start, list.length - 1); index >= 0; index--) {
    if (strictEquals(list[index], sought)) return index;
  }
  return -1;
}

function calling(iterate: typeof mapItems | typeof forEachItem): ReceiverFunctions<any[]>[string] {
  return [2, (list, callback, thisObject) => iterate(list, cast(callback, Function), thisObject)];
}

function construct(...args: any[]): any[] {
  if (args.length !== 1 || typeof args[0] !== "number") return args;
  return args[0] === args[0] >>> 0 ? Array(args[0]) : throwError(1005, stringOf(args[0]));
}

export function arrayTable(): BuiltinTable {
  const generic = receiverMethods<any[]>(
    {
      concat: [
        0,
        (list, ...args) => [].concat(Array.isArray(list) ? list : isArray(unviewed(list)) ? slice(list) : [], ...args),
      ],
      every: calling(everyItem),
      filter: calling(filterItems),
      forEach: calling(forEachItem),
      indexOf: [2, indexOf],
      join: [1, (list, separator) => join(list, separator === undefined ? "," : stringOf(separator))],
      lastIndexOf: [2, lastIndexOf],
      map: calling(mapItems),
      pop: [0, (list) => native.pop.call(list)],
      push: [0, (list, ...items) => native.push.apply(list, items)],
      reverse: [0, (list) => unviewed(native.reverse.call(list))],
      shift: [0, (list) => native.shift.call(list)],
      slice: [2, slice],
      some: calling(someItem),
      sort: [0, (list, ...args) => unviewed(sorting.sortArray(list, ...args))],
      sortOn: [2, (list, names, options) => unviewed(sortOn(list, names, options))],
      splice: [0, splice],
      unshift: [0, (list, ...items) => native.unshift.apply(list, items)],
    },
    listOf,
  );
  const edits = receiverMethods<any[]>(
    {
      insertAt: [2, (list, index, item) => insertAt(list, int(index), item)],
      removeAt: [1, (list, index) => removeAt(list, int(index))],
    },
    listOf,
  );
  const printing = receiverMethods<any[]>(
    {
      toString: [0, (list: any[]) => join(list, ",")] as const,
      toLocaleString: [
        0,
        (list: any[]) => join(list, ",", (item) => stringOf(callProperty(item, "toLocaleString"))),
      ] as const,
    },
    (receiver) => listOf(cast(receiver, Array)),
  );
  return {
    methods: { ...generic, ...edits },
    accessors: {
      length: {
        get(): number {
          return this.length;
        },
        set(length: any): void {
          this.length = uint(length);
        },
      },
    },
    prototype: { ...generic, ...printing },
    statics: {
      length: 1,
      CASEINSENSITIVE: sorting.SORT_CASEINSENSITIVE,
      DESCENDING: sorting.SORT_DESCENDING,
      UNIQUESORT: sorting.SORT_UNIQUESORT,
      RETURNINDEXEDARRAY: sorting.SORT_RETURNINDEXEDARRAY,
      NUMERIC: sorting.SORT_NUMERIC,
    },
    call: construct,
    construct,
  };
}
