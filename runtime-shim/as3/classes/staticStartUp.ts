import { restoreSpeed } from "./restoreSpeed.js";

/** What starts a class that is still waiting. A subclass with no start-up of its own inherits its base's. */
const START = Symbol("start");
const scripts = new WeakMap<object, () => void>();

/** Gives a class that has `onFirstUse` the script code of its file, to run once the class has started. */
export function afterStart(type: object, script: () => void): void {
  scripts.set(type, script);
}

/** Runs the class's static start-up, and its bases' before it, unless that has begun. */
export function startClass(type: any): void {
  const start: (() => void) | null | undefined = type[START];
  if (start !== undefined && start !== null) start();
}

/** Puts `initialise` off until a static member is used. Until then each is an accessor that starts the class. */
export function onFirstUse(type: any, initialise: () => void): void {
  const members = Object.entries(Object.getOwnPropertyDescriptors(type)).filter(
    // JavaScript's own `name`, `length` and `prototype` are the only read-only ones.
    ([, descriptor]) => descriptor.writable !== false,
  );
  const start = (): void => {
    type[START] = null;
    for (const [key, descriptor] of members) Object.defineProperty(type, key, descriptor);
    restoreSpeed(type);
    startClass(Object.getPrototypeOf(type));
    initialise();
    scripts.get(type)?.();
  };
  type[START] = start;
  for (const [key] of members) {
    Object.defineProperty(type, key, {
      get() {
        start();
        return type[key];
      },
      set(value) {
        start();
        type[key] = value;
      },
    });
  }
}
