let isInHook = false;

/** Calls an enter or leave hook, except from the functions that a hook itself calls. */
export function callHook<Place extends unknown[]>(hook: (...place: Place) => unknown, ...place: Place): void {
  if (isInHook) return;
  isInHook = true;
  try {
    hook(...place);
  } finally {
    isInHook = false;
  }
}
