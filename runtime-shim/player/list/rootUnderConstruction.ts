import type { DisplayObject } from "../../flash/display/DisplayObject.js";

let expected: Function = null;
let adopt: (root: DisplayObject) => void = null;

/** Constructs a document class. If it is a display object, `place` gets it before its constructor's body runs. */
export function constructRoot<T>(type: new () => T, place: (root: DisplayObject) => void): T {
  expected = type;
  adopt = place;
  try {
    return new type();
  } finally {
    expected = adopt = null;
  }
}

/** Called for every new display object. True when it is the root that is being constructed. */
export function placeIfRoot(object: DisplayObject, type: Function): boolean {
  if (type !== expected) return false;
  expected = null;
  adopt(object);
  return true;
}
