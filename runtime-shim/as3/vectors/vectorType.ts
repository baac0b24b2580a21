import { OWN_CLASS, isClass, qualifiedNameOf } from "../classes/classOf.js";
import { declareClass } from "../classes/declareClass.js";
import { isPrimitive, toNumber } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { getProperty } from "../properties/access.js";
import { CONVERT } from "../properties/hooks.js";
import type { Class } from "../toplevel/Class.js";
import type { Vector } from "../toplevel/Vector.js";
import { int } from "../toplevel/int.js";
import { uint } from "../toplevel/uint.js";
import { coercionError, type InstanceOf } from "../typeTests.js";
import { BooleanVector, IntVector, NumberVector, ObjectVector, UintVector } from "./vectorKinds.js";

/** The TypeScript type of the elements, for a class value or null. */
export type ElementOf<C> = 0 extends 1 & C
  ? any
  : C extends StringConstructor
    ? string
    : C extends BooleanConstructor
      ? boolean
      : C extends NumberConstructor | typeof int | typeof uint
        ? number
        : InstanceOf<C>;

export type VectorClass<T> = new (length?: uint, fixed?: boolean) => Vector<T>;

const vectorTypes = new Map<Class, VectorClass<any>>();

/** `Vector.<T>` as a class value. The element type is null for `*`. */
export function vectorType<C>(elementType: C): VectorClass<ElementOf<C>> {
  return vectorTypes.get(elementType) ?? defineVectorType(elementType);
}

function defineVectorType(elementType: Class): VectorClass<any> {
  if (elementType !== null && !isClass(elementType)) throwError(1127);
  const kind = new Map<Class, VectorClass<any>>([
    [int, IntVector],
    [uint, UintVector],
    [Number, NumberVector],
    [null, ObjectVector],
  ]).get(elementType);
  const type = kind ?? createObjectVectorType(elementType);
  declareClass(type, `__AS3__.vec::Vector.<${elementType === null ? "*" : qualifiedNameOf(elementType)}>`, {
    final: true,
    base: kind ? undefined : vectorType(null),
    hidden: ["get", "set"],
  });
  Object.defineProperty(type, CONVERT, {
    value: (value: any, read: typeof getProperty) => convert(elementType, value, read),
  });
  vectorTypes.set(elementType, type);
  return type;
}

function createObjectVectorType(elementType: Class): VectorClass<any> {
  const kind = elementType === Boolean ? BooleanVector : ObjectVector;
  const type = class {
    constructor(length?: uint, fixed?: boolean) {
      return new kind(length, fixed, type, elementType);
    }

    static [Symbol.hasInstance](value: any): boolean {
      return value?.[OWN_CLASS] === type;
    }
  };
  return type as VectorClass<any>;
}

/** `new Vector.<T>(length, fixed)` */
export function newVector<C>(elementType: C, length: uint = 0, fixed: boolean = false): Vector<ElementOf<C>> {
  const type: Class = vectorType(elementType);
  // The engine inlines a constructor only at a `new` that has seen no other.
  if (type === NumberVector) return new NumberVector(length, fixed) as Vector<any>;
  if (type === IntVector) return new IntVector(length, fixed) as Vector<any>;
  if (type === UintVector || type === ObjectVector || elementType === Boolean) return new type(length, fixed);
  return new ObjectVector(length, fixed, type, elementType);
}

/** `new <T>[...elements]` */
export function vectorOf<C>(elementType: C, elements: readonly any[]): Vector<ElementOf<C>> {
  if (elementType !== Number) return newVector(elementType).$append(elements);
  // It starts with room for two, which is slow to give up.
  const vector: Vector<any> = newVector(Number, elements.length);
  for (let index = 0; index < elements.length; index++) vector[index] = toNumber(elements[index]);
  return vector;
}

/** `Vector.<T>(value)`: the value itself if it is such a Vector, or else a copy of anything with a length. */
export function toVector<C>(elementType: C, value: any): Vector<ElementOf<C>> {
  return convert(elementType, value, getProperty);
}

function convert<C>(elementType: C, value: any, read: typeof getProperty): Vector<ElementOf<C>> {
  const type = vectorType(elementType);
  if (value instanceof type) return value;
  if (isPrimitive(value)) throw coercionError(value, type);
  if (Array.isArray(value)) return vectorOf(elementType, value);
  const length = uint(read(value, "length"));
  return vectorOf(
    elementType,
    Array.from({ length }, (_, index) => read(value, index)),
  );
}
