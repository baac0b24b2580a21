/**
 * The AS3 API of the types that are JavaScript's own. A member with no tag is emitted as JavaScript's; `@helper` names
 * the export of the runtime that stands in for it. See "Writing a Flash class" in docs/runtime.md.
 */
import type { int } from "../toplevel/int.js";
import type { uint } from "../toplevel/uint.js";

export interface ObjectMembers {
  /** @helper constructorOf */
  constructor: any;
  /** @helper hasOwn */
  hasOwnProperty(name?: any): boolean;
  /** @helper isPrototypeOf */
  isPrototypeOf(value?: any): boolean;
  /** @helper isEnumerable */
  propertyIsEnumerable(name?: any): boolean;
  /** @helper setEnumerable */
  setPropertyIsEnumerable(name: string, isEnumerable?: boolean): void;
  /** @helper toStringOf */
  toString(...args: any[]): string;
  /** @helper toLocaleStringOf */
  toLocaleString(...args: any[]): string;
  /** @helper valueOfObject */
  valueOf(): any;
}

export interface ObjectStatics {
  readonly length: int;
}

export interface FunctionMembers {
  /** @helper functionLength */
  readonly length: int;
  /** @helper prototypeOf */
  prototype: any;
  /** @helper applyFunction */
  apply(thisArg?: any, argArray?: any): any;
  /** @helper callWithThis */
  call(thisArg?: any, ...args: any[]): any;
}

export interface FunctionStatics {
  readonly length: int;
}

export interface ArrayMembers {
  length: uint;
  concat(...args: any[]): any[];
  /** @helper everyItem */
  every(callback: Function, thisObject?: any): boolean;
  /** @helper filterItems */
  filter(callback: Function, thisObject?: any): any[];
  /** @helper forEachItem */
  forEach(callback: Function, thisObject?: any): void;
  indexOf(searchElement: any, fromIndex?: any): int;
  /** @helper insertAt */
  insertAt(index: int, element: any): void;
  join(separator?: any): string;
  lastIndexOf(searchElement: any, fromIndex?: any): int;
  /** @helper mapItems */
  map(callback: Function, thisObject?: any): any[];
  pop(): any;
  push(...args: any[]): uint;
  /** @helper removeAt */
  removeAt(index: int): any;
  reverse(): any[];
  shift(): any;
  slice(startIndex?: any, endIndex?: any): any[];
  /** @helper someItem */
  some(callback: Function, thisObject?: any): boolean;
  /** @helper sortArray */
  sort(...args: any[]): any;
  /** @helper sortOn */
  sortOn(names: any, options?: any, ...ignored: any[]): any;
  splice(...args: any[]): any;
  unshift(...args: any[]): uint;
  [name: string]: any;
}

export interface ArrayStatics {
  readonly length: int;
  /** @helper SORT_CASEINSENSITIVE */
  readonly CASEINSENSITIVE: uint;
  /** @helper SORT_DESCENDING */
  readonly DESCENDING: uint;
  /** @helper SORT_UNIQUESORT */
  readonly UNIQUESORT: uint;
  /** @helper SORT_RETURNINDEXEDARRAY */
  readonly RETURNINDEXEDARRAY: uint;
  /** @helper SORT_NUMERIC */
  readonly NUMERIC: uint;
}

export interface StringMembers {
  readonly length: int;
  charAt(index?: number): string;
  charCodeAt(index?: number): number;
  concat(...args: any[]): string;
  indexOf(text?: string, startIndex?: number): int;
  lastIndexOf(text?: string, startIndex?: number): int;
  /** @helper compareText */
  localeCompare(other?: any): int;
  /** @helper matchText */
  match(pattern?: any): any[];
  /** @helper replaceText unless plain */
  replace(pattern?: any, replacement?: any): string;
  /** @helper searchText */
  search(pattern?: any): int;
  slice(startIndex?: number, endIndex?: number): string;
  /** @helper splitText unless plain */
  split(delimiter?: any, limit?: any): any[];
  /** @helper substr */
  substr(startIndex?: number, length?: number): string;
  substring(startIndex?: number, endIndex?: number): string;
  /** @helper lowerCase */
  toLocaleLowerCase(): string;
  /** @helper upperCase */
  toLocaleUpperCase(): string;
  toLowerCase(): string;
  toString(): string;
  toUpperCase(): string;
  valueOf(): string;
}

export interface StringStatics {
  readonly length: int;
  fromCharCode(...charCodes: any[]): string;
}

export interface NumberMembers {
  /** @helper toExponential */
  toExponential(fractionDigits?: any): string;
  /** @helper toFixed */
  toFixed(fractionDigits?: any): string;
  /** @helper toPrecision */
  toPrecision(precision?: any): string;
  /** @helper numberToString */
  toString(radix?: any): string;
  valueOf(): number;
}

/** Where int and uint differ from Number: JavaScript prints a whole number in any radix as Flash does. */
export interface IntMembers {
  toString(radix?: any): string;
}

export interface NumberStatics {
  readonly length: int;
  readonly MAX_VALUE: number;
  readonly MIN_VALUE: number;
  readonly NaN: number;
  readonly NEGATIVE_INFINITY: number;
  readonly POSITIVE_INFINITY: number;
  /** @helper NUMBER_E */
  readonly E: number;
  /** @helper NUMBER_LN10 */
  readonly LN10: number;
  /** @helper NUMBER_LN2 */
  readonly LN2: number;
  /** @helper NUMBER_LOG10E */
  readonly LOG10E: number;
  /** @helper NUMBER_LOG2E */
  readonly LOG2E: number;
  /** @helper NUMBER_PI */
  readonly PI: number;
  /** @helper NUMBER_SQRT1_2 */
  readonly SQRT1_2: number;
  /** @helper NUMBER_SQRT2 */
  readonly SQRT2: number;
  /** @helper numberAbs */
  abs(x: number): number;
  /** @helper numberAcos */
  acos(x: number): number;
  /** @helper numberAsin */
  asin(x: number): number;
  /** @helper numberAtan */
  atan(x: number): number;
  /** @helper numberAtan2 */
  atan2(y: number, x: number): number;
  /** @helper numberCeil */
  ceil(x: number): number;
  /** @helper numberCos */
  cos(x: number): number;
  /** @helper numberExp */
  exp(x: number): number;
  /** @helper numberFloor */
  floor(x: number): number;
  /** @helper numberLog */
  log(x: number): number;
  /** @helper numberMax */
  max(x?: number, y?: number, ...rest: any[]): number;
  /** @helper numberMin */
  min(x?: number, y?: number, ...rest: any[]): number;
  /** @helper numberPow */
  pow(base: number, exponent: number): number;
  /** @helper numberRandom */
  random(): number;
  /** @helper numberRound */
  round(x: number): number;
  /** @helper numberSin */
  sin(x: number): number;
  /** @helper numberSqrt */
  sqrt(x: number): number;
  /** @helper numberTan */
  tan(x: number): number;
}

export interface BooleanMembers {
  toString(): string;
  valueOf(): boolean;
}

export interface BooleanStatics {
  readonly length: int;
}

export interface RegExpMembers {
  /** @helper isDotall */
  readonly dotall: boolean;
  /** @helper isExtended */
  readonly extended: boolean;
  readonly global: boolean;
  readonly ignoreCase: boolean;
  lastIndex: int;
  readonly multiline: boolean;
  /** @helper regExpSource */
  readonly source: string;
  exec(text?: string): any;
  test(text?: string): boolean;
  [name: string]: any;
}

export interface RegExpStatics {
  readonly length: int;
}

export interface MathMembers {}

export interface MathStatics {
  readonly E: number;
  readonly LN10: number;
  readonly LN2: number;
  readonly LOG10E: number;
  readonly LOG2E: number;
  readonly PI: number;
  readonly SQRT1_2: number;
  readonly SQRT2: number;
  abs(x: number): number;
  acos(x: number): number;
  asin(x: number): number;
  atan(x: number): number;
  atan2(y: number, x: number): number;
  ceil(x: number): number;
  cos(x: number): number;
  exp(x: number): number;
  floor(x: number): number;
  log(x: number): number;
  max(x?: number, y?: number, ...rest: any[]): number;
  min(x?: number, y?: number, ...rest: any[]): number;
  pow(base: number, exponent: number): number;
  random(): number;
  round(x: number): number;
  sin(x: number): number;
  sqrt(x: number): number;
  tan(x: number): number;
}
