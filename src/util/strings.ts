/**
 * The same text as a property key. V8 keeps one copy of each, apart from the source that it was cut from, and compares
 * them by address. That keeps trees small, and makes looking names up cheap.
 */
export function interned(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
