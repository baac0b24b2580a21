import type { DisplayObject } from "../../flash/display/DisplayObject.js";

let expected: Function = null;
let adopt: (root: DisplayObject) => void = null;

/** Constructs a document class, or a symbol that a timeline places. If it is a display object, `place` gets it before its constructor's body runs. */
export function constructRoot<T>(type: new () => T, place: (root: DisplayObject) => void): T {
  // Code before a `super()` may construct art, whose children come through here too.
  const outer = { expected, adopt };
  expected = type;
  adopt = place;
  try {
    return new type();
  } finally {
    ({ expected, adopt } = outer);
  }
}

/** Called for every new display object. True when it is the root that is being constructed. */
export function placeIfRoot(object: DisplayObject, type: Function): boolean {
  if (type !== expected) return false;
  expected = null;
  adopt(object);
  return true;
}
