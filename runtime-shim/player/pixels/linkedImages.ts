import type { Surface } from "./Surface.js";

const images = new WeakMap<object, () => Surface>();

/** Gives a BitmapData subclass its pixels. `image` is called for each instance, which takes a copy of the result. */
export function linkImage(type: Function, image: () => Surface): void {
  images.set(type, image);
}

/** A fresh copy of the image linked to a class or to one of its bases, or null. */
export function linkedImage(type: object): Surface {
  for (let base = type; base; base = Object.getPrototypeOf(base)) {
    if (images.has(base)) return images.get(base)().clone();
  }
  return null;
}
