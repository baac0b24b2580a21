import type { ClassDeclaration } from "./declaration.js";
import { classInfos } from "./declareClass.js";
import { definitions } from "./definitions.js";

/** The value of an interface: what `is`, `as` and `instanceof` test against. */
export interface Interface<T> {
  [Symbol.hasInstance](value: unknown): value is T;
}

export function defineInterface<T>(
  name: string,
  bases: object[] = [],
  declaration: ClassDeclaration = {},
): Interface<T> {
  const mark = Symbol(name);
  // A function, so that it is a Class wherever JavaScript's `typeof` is asked.
  const type = Object.defineProperty(class {}, Symbol.hasInstance, {
    value: (value: any): boolean => value !== null && value !== undefined && value[mark] === true,
  });
  const marks = [mark, ...bases.flatMap((base) => classInfos.get(base)?.marks ?? [])];
  classInfos.set(type, { name, declaration: { ...declaration, interfaces: bases }, isInterface: true, marks });
  definitions.set(name, () => type);
  return type as unknown as Interface<T>;
}
