/** Redefining properties makes V8 keep them in a hash table, until it sees the object serve as a prototype. */
export function restoreSpeed(type: object): void {
  for (const _ in Object.create(type)) break;
}
