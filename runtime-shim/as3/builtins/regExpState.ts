/** What a JavaScript RegExp can't say about the AS3 one that it stands for. */

export interface RegExpState {
  source: string;
  /** In Flash's order: "gimsx". */
  flags: string;
}

/** Holds the expressions that `regExp` made. A literal that JavaScript reads as Flash does has no entry. */
export const regExpStates: WeakMap<RegExp, RegExpState> = new WeakMap();

export function regExpSource(pattern: RegExp): string {
  return (regExpStates.get(pattern) ?? pattern).source;
}

export function regExpFlags(pattern: RegExp): string {
  return (regExpStates.get(pattern) ?? pattern).flags;
}

export function isDotall(pattern: RegExp): boolean {
  return regExpFlags(pattern).includes("s");
}

export function isExtended(pattern: RegExp): boolean {
  return regExpFlags(pattern).includes("x");
}

export function regExpToString(pattern: RegExp): string {
  return `/${regExpSource(pattern)}/${regExpFlags(pattern)}`;
}
