/**
 * For a class whose JavaScript bases include some that Flash doesn't have, below its declared `base`. Makes their members
 * its own, which is where reflection looks for them.
 */
export function foldBases(type: Function, base: Function): void {
  const own = type.prototype;
  for (let shared = Object.getPrototypeOf(own); shared !== base.prototype; shared = Object.getPrototypeOf(shared)) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(shared))) {
      if (!Object.hasOwn(own, key)) Object.defineProperty(own, key, descriptor);
    }
  }
}
