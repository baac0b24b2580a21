import type { ClassDeclaration } from "./declaration.js";
import { definitions } from "./definitions.js";

export interface ClassInfo {
  /** Qualified, as in "flash.geom::Point". */
  readonly name: string;
  readonly declaration: ClassDeclaration;
  /** An interface's bases are its declaration's `interfaces`. */
  readonly isInterface?: boolean;
  /** An interface's marks: its own and its bases'. The prototype of each class that implements it holds them. */
  readonly marks?: readonly symbol[];
}

export const classInfos: WeakMap<object, ClassInfo> = new WeakMap();

/** Tells reflection and the property helpers about a class. Call it from the class's static block. */
export function declareClass(type: any, name: string, declaration: ClassDeclaration = {}): void {
  classInfos.set(type, { name, declaration });
  definitions.set(name, () => type);
  // `slice` and the like give a plain Array, and never run a subclass's constructor.
  if (Object.getPrototypeOf(type) === Array) Object.defineProperty(type, Symbol.species, { value: Array });
  for (const implemented of declaration.interfaces ?? []) {
    for (const mark of classInfos.get(implemented)?.marks ?? []) {
      Object.defineProperty(type.prototype, mark, { value: true });
    }
  }
}
