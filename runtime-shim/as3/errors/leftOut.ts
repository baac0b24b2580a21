/** Stands in a production bundle for something that the program never names. */
export function leftOut(name: string): never {
  const error = new Error(
    `${name} was left out of this bundle, since no code names it. Set as3ts's "trimRuntime" to false.`,
  );
  // AS3 may catch the error, and nobody would learn why the program misbehaves.
  console.error(error);
  throw error;
}

/** Defines members that throw, from a list such as "draw:2 mask:get mask:set". A number is a method's length. */
export function leaveOut(holder: object, list: string): void {
  for (const [name, kind] of list.split(" ").map((entry) => entry.split(":"))) {
    const stub = Object.defineProperties(() => leftOut(name), { name: { value: name }, length: { value: +kind } });
    const member = +kind >= 0 ? { value: stub, writable: true } : { [kind]: stub };
    Object.defineProperty(holder, name, { ...member, configurable: true });
  }
}
