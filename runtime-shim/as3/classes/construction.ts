/** Held by each class with a split constructor, and inherited, so that any class leads to the last one in its chain. */
const LAST_SPLIT = Symbol("lastSplit");

/** Marks a class whose AS3 constructor body is in a method, apart from its native constructor. */
export function splitConstructor(type: any): void {
  Object.defineProperty(type, LAST_SPLIT, { value: type });
}

/** Whether a class or one of its bases has a split constructor. */
export function hasSplitConstructor(type: object): boolean {
  return LAST_SPLIT in type;
}

/** Whether the native constructor of `type` is the one that runs the AS3 bodies, when `target` is being constructed. */
export function constructs(type: any, target: any): boolean {
  return type === target || (target as any)[LAST_SPLIT] === type;
}

/** `super(...args)` for a base that isn't split, whose native constructor has already run without arguments. */
export function initBase(object: any, base: any, ...args: any[]): void {
  if (Object.hasOwn(base.prototype, "$construct")) {
    base.prototype.$construct.apply(object, args);
  } else if (args.length > 0) {
    const model = new base(...args);
    for (const key of Object.keys(model)) object[key] = model[key];
    if (Array.isArray(model)) object.length = model.length;
  }
}
