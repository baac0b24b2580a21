/** Stands in a production bundle for a part of the runtime that the program never names. */
export function leftOut(name: string): never {
  const error = new Error(
    `${name} was left out of this bundle, since no code names it. Set as3ts's "trimRuntime" to false.`,
  );
  // AS3 may catch the error, and nobody would learn why the program misbehaves.
  console.error(error);
  throw error;
}
