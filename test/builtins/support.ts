import fc from "fast-check";

/** The number of the Flash error that the action throws, or 0. */
export function errorIdOf(action: () => unknown): number {
  try {
    action();
    return 0;
  } catch (error) {
    return (error as { errorID: number }).errorID;
  }
}

export function check<T>(property: fc.IRawProperty<T>, numRuns = 200): void {
  fc.assert(property as fc.IProperty<T>, { seed: 3, numRuns });
}
