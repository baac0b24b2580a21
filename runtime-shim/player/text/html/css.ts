export type Declarations = Record<string, string>;

const RULE = /([^{}]*)\{([^}]*)\}/gy;
const GENERIC_FAMILIES = new Map([
  ["mono", "_typewriter"],
  ["sans-serif", "_sans"],
  ["serif", "_serif"],
]);

/** Null when a declaration has no colon. A value keeps the spaces after it, as far as the end of its line. */
function declarationsIn(block: string): Declarations {
  const entries = block
    .split(";")
    .filter((text) => text.trim() !== "")
    .map((text) => /^\s*([^:]*?)\s*:\s*([^\r\n]*)/.exec(text));
  if (entries.includes(null)) return null;
  return Object.fromEntries(
    entries.map(([, name, value]) => [name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()), value]),
  );
}

/** Each selector with its declarations, their names in camel case. An error, such as a selector of two words, voids the sheet. */
export function parseCss(css: string): [selector: string, declarations: Declarations][] {
  const source = css.replace(/\/\*.*?\*\//gs, "");
  const rules = Array.from(source.matchAll(RULE), ([, selectors, block]) => ({
    selectors,
    declarations: declarationsIn(block),
  }));
  if (
    source.replace(RULE, "").trim() !== "" ||
    rules.some((rule) => rule.declarations === null || /[^\s,]\s+[^\s,]/.test(rule.selectors))
  )
    return [];
  return rules.flatMap(({ selectors, declarations }) =>
    selectors.split(",").map((selector): [string, Declarations] => [selector.trim(), declarations]),
  );
}

/** Anything but "#" and up to six digits is black. */
export function cssColor(value: string): number {
  return parseInt(/^#([\da-f]{1,6})\s*$/i.exec(value)?.[1] ?? "0", 16);
}

export function cssFontList(value: string): string {
  const names = value.split(",").map((name) => name.trimStart());
  return names
    .filter(Boolean)
    .map((name) => GENERIC_FAMILIES.get(name) ?? name)
    .join(",");
}
